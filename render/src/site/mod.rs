//! A static site for a library. Every link is relative, so it works from a file or any host.

mod pages;

use docschema_compiler::Files;
use docschema_registry::Registry;
use docschema_spec::Fault;
use handlebars::Handlebars;
use rayon::prelude::*;
use serde_json::Value;

use crate::RenderError;

const TEMPLATES: [(&str, &str); 4] = [
    ("layout", include_str!("layout.hbs")),
    ("index", include_str!("index.hbs")),
    ("document", include_str!("document.hbs")),
    ("config", include_str!("config.hbs")),
];

/// The generated files of a registry and its releases, with the pages that show them.
///
/// # Errors
/// When a definition has a lint error, or a release is damaged.
pub fn site(registry: &Registry) -> Result<Files, RenderError> {
    let library = &registry.library().map_err(Fault::from)?;
    let released = registry.released_files().map_err(Fault::from)?;
    let mut files = library.compile().map_err(|error| Fault::caused(error.kind(), error))?;
    let mut engine = Handlebars::new();
    // Indenting a partial would also indent the text inside <pre>.
    engine.set_prevent_indent(true);
    for (name, template) in TEMPLATES {
        engine.register_template_string(name, template).map_err(RenderError::in_template)?;
    }
    let catalogue = pages::Catalogue::new(library);
    let render = |(template, path, mut page): (&str, String, Value)| {
        page["root"] = "../".repeat(path.matches('/').count()).into();
        page["content"] = engine.render(template, &page)?.into();
        engine.render("layout", &page).map(|html| (path, html))
    };
    let definitions: Vec<_> = library.definitions().collect();
    let pages = definitions
        .into_par_iter()
        .map(|(reference, definition)| catalogue.page(reference, definition));
    let index = ("index", "index.html".to_owned(), catalogue.index());
    for (path, html) in pages
        .chain([index])
        .map(render)
        .collect::<Result<Vec<_>, _>>()
        .map_err(RenderError::in_template)?
    {
        files.add(&path, html);
    }
    for (reference, version, text) in released {
        files.add(&pages::release_path(&reference, &version), text);
    }
    files.add("site.css", include_str!("site.css").into());
    files.add("site.js", include_str!("site.js").into());
    Ok(files)
}
