//! Stops partials that call each other without end, before the stack does.

use std::sync::atomic::{AtomicI64, Ordering};

use handlebars::template::TemplateElement::{DecoratorBlock, HelperBlock, PartialBlock};
use handlebars::{
    Context, Handlebars, Helper, Output, RenderContext, RenderError, RenderErrorReason, Template,
};

const MAX_DEPTH: i64 = 32;
const NAME: &str = "template";

/// Registers the template with a count of depth around each partial, and gives its name.
pub(super) fn bounded(
    text: &str,
    engine: &mut Handlebars<'_>,
) -> Result<&'static str, RenderError> {
    let (mut template, depth) = (Template::compile(text)?, AtomicI64::new(0));
    count_in_partials(
        &mut template,
        &Template::compile("{{partial-depth 1}}{{partial-depth -1}}")?,
    );
    let count = move |call: &Helper<'_>,
                      _: &Handlebars<'_>,
                      _: &Context,
                      _: &mut RenderContext<'_, '_>,
                      _: &mut dyn Output| {
        let step = call.param(0).and_then(|it| it.value().as_i64()).unwrap_or_default().signum();
        if depth.fetch_add(step, Ordering::Relaxed) > MAX_DEPTH {
            return Err(RenderErrorReason::Other(format!(
                "partials call each other more than {MAX_DEPTH} deep"
            ))
            .into());
        }
        Ok(())
    };
    engine.register_helper("partial-depth", Box::new(count));
    engine.register_template(NAME, template);
    Ok(NAME)
}

fn count_in_partials(template: &mut Template, marks: &Template) {
    for element in &mut template.elements {
        match element {
            HelperBlock(block) => {
                block
                    .template
                    .iter_mut()
                    .chain(&mut block.inverse)
                    .for_each(|it| count_in_partials(it, marks));
            }
            DecoratorBlock(block) | PartialBlock(block) => {
                if let (Some(body), [enter, leave]) = (&mut block.template, &marks.elements[..]) {
                    count_in_partials(body, marks);
                    body.elements.insert(0, enter.clone());
                    body.elements.push(leave.clone());
                    // Line numbers stand in a list beside the elements.
                    body.mapping.splice(0..0, body.mapping.first().cloned());
                }
            }
            _ => {}
        }
    }
}
