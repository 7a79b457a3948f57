//! Every item that can be reached from the `docschema` crate, read from the source.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use quote::ToTokens;
use syn::{Attribute, Fields, FnArg, ImplItem, Item, Signature, TraitItem, UseTree, Visibility};

pub const EXHAUSTIVE: &str = " is exhaustive";

/// A crate's name, then the modules inside it.
type Place = Vec<String>;

struct Workspace(BTreeMap<Place, Vec<Item>>);

pub fn lines(root: &Path) -> Vec<String> {
    let mut workspace = Workspace(BTreeMap::new());
    workspace.load(vec!["docschema".into()], &root.join("src/lib.rs"));
    for line in fs::read_to_string(root.join("Cargo.toml")).unwrap().lines() {
        if let Some((name, rest)) = line.split_once(" = { path = \"") {
            let folder = root.join(rest.split('"').next().unwrap());
            workspace.load(vec![name.replace('-', "_")], &folder.join("src/lib.rs"));
        }
    }
    let mut lines = Vec::new();
    workspace.module(&vec!["docschema".into()], "rust docschema", &mut lines);
    lines
}

fn text(tokens: &impl ToTokens) -> String {
    let spaced = tokens.to_token_stream().to_string().replace("code :: Code", "Code");
    // `Code` is another name for `&'static str`.
    let words = spaced.split(' ').map(|word| if word == "Code" { "& 'static str" } else { word });
    let mut text = words.collect::<Vec<_>>().join(" ");
    for (loose, tight) in
        [(" :: ", "::"), (" <", "<"), ("< ", "<"), (" >", ">"), ("& ", "&"), (" ,", ",")]
    {
        text = text.replace(loose, tight);
    }
    text
}

fn has(attributes: &[Attribute], wanted: &str) -> bool {
    attributes.iter().any(|it| text(&it.meta).replace(' ', "") == wanted)
}

fn is_shown(visibility: &Visibility, attributes: &[Attribute]) -> bool {
    matches!(visibility, Visibility::Public(_)) && !has(attributes, "doc(hidden)")
}

/// Without the names of the parameters, which callers do not write.
fn signature(it: &Signature) -> String {
    let input = |input: &FnArg| match input {
        FnArg::Receiver(own) if own.reference.is_none() => "self".into(),
        FnArg::Receiver(own) => text(own),
        FnArg::Typed(typed) => text(&typed.ty),
    };
    let inputs = it.inputs.iter().map(input).collect::<Vec<_>>().join(", ");
    let bounds = text(&it.generics.where_clause);
    format!(
        "{}({inputs}) {} {bounds} {}",
        text(&it.generics),
        text(&it.output),
        text(&it.constness)
    )
    .trim_end()
    .into()
}

/// Each name that a `use` brings in, with its path. A glob has the name `*`.
fn imports(tree: &UseTree, prefix: &[String]) -> Vec<(String, Vec<String>)> {
    let below = |step: &syn::Ident| [prefix, &[step.to_string()]].concat();
    match tree {
        UseTree::Path(path) => imports(&path.tree, &below(&path.ident)),
        UseTree::Name(name) => vec![(name.ident.to_string(), below(&name.ident))],
        UseTree::Rename(it) => vec![(it.rename.to_string(), below(&it.ident))],
        UseTree::Glob(_) => vec![("*".into(), prefix.to_vec())],
        UseTree::Group(group) => group.items.iter().flat_map(|it| imports(it, prefix)).collect(),
    }
}

fn name_of(item: &Item) -> Option<(String, bool)> {
    let (name, visibility, attributes) = match item {
        Item::Struct(it) => (&it.ident, &it.vis, &it.attrs),
        Item::Enum(it) => (&it.ident, &it.vis, &it.attrs),
        Item::Fn(it) => (&it.sig.ident, &it.vis, &it.attrs),
        Item::Const(it) => (&it.ident, &it.vis, &it.attrs),
        Item::Trait(it) => (&it.ident, &it.vis, &it.attrs),
        Item::Type(it) => (&it.ident, &it.vis, &it.attrs),
        Item::Mod(it) => (&it.ident, &it.vis, &it.attrs),
        _ => return None,
    };
    Some((name.to_string(), is_shown(visibility, attributes)))
}

impl Workspace {
    fn load(&mut self, place: Place, file: &Path) {
        let items = syn::parse_file(&fs::read_to_string(file).unwrap()).unwrap().items;
        let is_index = ["lib.rs", "mod.rs"].iter().any(|name| file.ends_with(name));
        self.add(
            place,
            items,
            if is_index { file.with_file_name("") } else { file.with_extension("") },
        );
    }

    fn add(&mut self, place: Place, items: Vec<Item>, folder: PathBuf) {
        for item in &items {
            let Item::Mod(module) = item else { continue };
            let name = syn::ext::IdentExt::unraw(&module.ident).to_string();
            let (inner, own_folder) =
                ([&place[..], std::slice::from_ref(&name)].concat(), folder.join(name));
            match (&module.content, own_folder.with_extension("rs")) {
                (Some((_, items)), _) => self.add(inner, items.clone(), own_folder),
                (None, file) if file.exists() => self.load(inner, &file),
                (None, _) => self.load(inner, &own_folder.join("mod.rs")),
            }
        }
        self.0.insert(place, items);
    }

    fn module_at(&self, from: &Place, path: &[String]) -> Option<Place> {
        path.iter().try_fold(from.clone(), |place, step| {
            let candidates = match step.as_str() {
                "crate" => vec![place[..1].to_vec()],
                "super" => vec![place[..place.len() - 1].to_vec()],
                "self" => vec![place],
                _ => vec![[&place[..], std::slice::from_ref(step)].concat(), vec![step.clone()]],
            };
            candidates.into_iter().find(|it| self.0.contains_key(it))
        })
    }

    /// The public items that a name stands for in a module, each with the module that defines it.
    fn find(&self, place: &Place, name: &str) -> Vec<(Place, &Item)> {
        let mut found = Vec::new();
        for item in &self.0[place] {
            if name_of(item).is_some_and(|it| it == (name.into(), true)) {
                found.push((place.clone(), item));
            }
            if matches!(item, Item::Macro(it) if it.ident.is_none() && made_by(&it.mac).contains(&name.into()))
            {
                found.push((place.clone(), item));
            }
            let Item::Use(import) = item else { continue };
            for (_, path) in imports(&import.tree, &[]).iter().filter(|it| it.0 == name) {
                let (last, modules) = path.split_last().unwrap();
                found.extend(
                    self.module_at(place, modules).into_iter().flat_map(|it| self.find(&it, last)),
                );
            }
        }
        found
    }

    fn module(&self, place: &Place, path: &str, lines: &mut Vec<String>) {
        let mut names = Vec::new();
        for item in &self.0[place] {
            names.extend(name_of(item).filter(|it| it.1).map(|it| it.0));
            match item {
                Item::Use(it) if is_shown(&it.vis, &it.attrs) => {
                    for (name, from) in imports(&it.tree, &[]) {
                        match name.as_str() {
                            "*" => self.module(&self.module_at(place, &from).unwrap(), path, lines),
                            _ => names.push(name),
                        }
                    }
                }
                Item::Macro(it) if it.ident.is_none() => names.extend(made_by(&it.mac)),
                _ => {}
            }
        }
        for name in names {
            let found = self.find(place, &name);
            assert!(!found.is_empty(), "cannot find {path}::{name}");
            found
                .iter()
                .for_each(|(home, item)| self.item(home, item, &format!("{path}::{name}"), lines));
        }
    }

    fn item(&self, home: &Place, item: &Item, path: &str, lines: &mut Vec<String>) {
        let Some((name, _)) = name_of(item) else { return lines.push(path.into()) };
        let (attributes, members, is_opaque) = match item {
            Item::Mod(_) => return self.module(&[&home[..], &[name]].concat(), path, lines),
            Item::Fn(it) => return lines.push(format!("{path}{}", signature(&it.sig))),
            Item::Const(it) => return lines.push(format!("{path}: {}", text(&it.ty))),
            Item::Trait(it) => {
                let method = |item: &TraitItem| match item {
                    TraitItem::Fn(it) => format!("{path}::{}{}", it.sig.ident, signature(&it.sig)),
                    other => text(other),
                };
                return lines.extend(it.items.iter().map(method));
            }
            Item::Struct(it) => {
                let shown = fields(&it.fields, |field| is_shown(&field.vis, &field.attrs));
                let is_opaque = shown.len() < it.fields.len();
                (&it.attrs, shown, is_opaque)
            }
            Item::Enum(it) => {
                let variant = |it: &syn::Variant| {
                    let parts = fields(&it.fields, |_| true);
                    match has(&it.attrs, "non_exhaustive") {
                        true => parts.iter().map(|part| format!("::{}{part}", it.ident)).collect(),
                        false => vec![format!("::{}{}", it.ident, parts.join(" "))],
                    }
                };
                (&it.attrs, it.variants.iter().flat_map(variant).collect(), false)
            }
            other => return lines.push(format!("{path} = {}", text(other))),
        };
        lines.push(path.into());
        lines.extend(members.iter().map(|member| format!("{path}{member}")));
        if !is_opaque && !has(attributes, "non_exhaustive") {
            lines.push(format!("{path}{EXHAUSTIVE}, with {} members", members.len()));
        }
        for derived in attributes.iter().filter(|it| it.path().is_ident("derive")) {
            let list = text(&derived.meta.require_list().unwrap().tokens)
                .replace("thiserror::Error", "Display, Error");
            lines.extend(
                list.split(',')
                    .map(str::trim)
                    .filter(|it| !it.is_empty())
                    .map(|it| format!("{path} is {it}")),
            );
        }
        self.impls(home, &name, path, lines);
    }

    fn impls(&self, home: &Place, name: &str, path: &str, lines: &mut Vec<String>) {
        let of_crate = self.0.iter().filter(|(place, _)| place[0] == home[0]);
        for (place, item) in
            of_crate.flat_map(|(place, items)| items.iter().map(move |it| (place, it)))
        {
            let is_it = |written: String| {
                written.split('<').next() == Some(name)
                    && self.find(place, name).iter().any(|it| it.0 == *home)
            };
            match item {
                Item::Macro(it)
                    if text(&it.mac.path) == "error_with_kind" && is_it(text(&it.mac.tokens)) =>
                {
                    lines.extend(
                        [" is Display", " is Error", "::kind", "::code"]
                            .map(|it| format!("{path}{it}")),
                    );
                }
                Item::Impl(it) if !has(&it.attrs, "doc(hidden)") && is_it(text(&it.self_ty)) => {
                    if let Some((_, implemented, _)) = &it.trait_ {
                        let last = text(implemented.segments.last().unwrap()).replace("<'de>", "");
                        let is_private = self.0[place]
                            .iter()
                            .any(|it| name_of(it) == Some((last.clone(), false)));
                        lines.extend((!is_private).then(|| format!("{path} is {last}")));
                    }
                    lines.extend(it.items.iter().filter_map(|member| match member {
                        ImplItem::Fn(it) if is_shown(&it.vis, &it.attrs) => {
                            Some(format!("{path}::{}{}", it.sig.ident, signature(&it.sig)))
                        }
                        ImplItem::Const(it) if is_shown(&it.vis, &it.attrs) => {
                            Some(format!("{path}::{}: {}", it.ident, text(&it.ty)))
                        }
                        _ => None,
                    }));
                    for member in &it.items {
                        let ImplItem::Macro(member) = member else { continue };
                        lines.extend(made_by(&member.mac).iter().map(|it| format!("{path}::{it}")));
                    }
                }
                _ => {}
            }
        }
    }
}

/// The builders' macros make one function of each `name: ...;`.
fn made_by(invocation: &syn::Macro) -> Vec<String> {
    let tokens: Vec<String> =
        invocation.tokens.clone().into_iter().map(|it| it.to_string()).collect();
    let names = tokens.windows(2).filter(|pair| pair[1] == ":");
    names.map(|pair| pair[0].clone()).collect()
}

fn fields(all: &Fields, is_shown: impl Fn(&syn::Field) -> bool) -> Vec<String> {
    let line = |(at, field): (usize, &syn::Field)| {
        format!(
            ".{}: {}",
            field.ident.as_ref().map_or(at.to_string(), ToString::to_string),
            text(&field.ty)
        )
    };
    all.iter().enumerate().filter(|it| is_shown(it.1)).map(line).collect()
}
