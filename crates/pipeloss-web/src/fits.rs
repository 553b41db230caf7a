//! The fits of a rheometer file or an assay, each ready to become the case's fluid.

use std::ops::ControlFlow;
use std::str::FromStr;

use pipeloss_analysis::fit::{Error, Settings, fit_with_progress};
use pipeloss_input::{Options, Source};
use pipeloss_units::Worded;
use pipeloss_views::View;
use serde_json::{Value, json};

use crate::screen::{Fault, Progress, Screen};

pub(crate) fn fit(
    file: &str,
    bytes: &[u8],
    given: &[(String, String)],
    screen: Screen,
    progress: Progress,
) -> Result<Value, Fault> {
    let style = screen.style();
    let fault = |error: Error| Fault::from(error.worded(style)).with_choice(error.choice());
    let (mut settings, mut options) = (Settings::default(), Options::default());
    for (name, text) in given.iter().filter(|(_, text)| !text.trim().is_empty()) {
        match name.as_str() {
            "model" => settings = settings.with_model(text.trim()).map_err(fault)?,
            "sample" => settings = settings.with_samples(vec![text.clone()]),
            "density" => settings = settings.with_density_text(text).map_err(fault)?,
            "min_shear_rate" => {
                settings = settings.with_min_shear_rate(Some(quantity(name, text)?))
            }
            "max_shear_rate" => {
                settings = settings.with_max_shear_rate(Some(quantity(name, text)?))
            }
            "temperatures" => {
                let each = text.split(',').map(|text| quantity(name, text));
                settings = settings.with_temperatures(each.collect::<Result<Vec<_>, _>>()?);
            }
            _ => {
                options = options
                    .with_setting(name, text)
                    .map_err(|error| error.worded(style))?
            }
        }
    }
    let fitted = fit_with_progress(
        Source::bytes(file, bytes),
        &options,
        &settings,
        |done, total| {
            progress(done, total);
            ControlFlow::Continue(())
        },
    );
    let fitted = fitted.map_err(fault)?;
    let fluids = fitted.choices().into_iter().map(|choice| {
        json!({
            "name": choice.name(),
            "model": choice.model(),
            "error": choice.rms_relative_error(),
            "toml": choice.toml(),
        })
    });
    let parts = json!({"fluids": fluids.collect::<Vec<_>>(), "text": fitted.text(style)});
    Ok(screen.shown(&fitted, parts))
}

fn quantity<Q: FromStr<Err = pipeloss_units::Error>>(name: &str, text: &str) -> Result<Q, String> {
    text.parse()
        .map_err(|error| format!("{}: {error}", name.replace('_', " ")))
}
