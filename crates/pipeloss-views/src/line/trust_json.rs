//! How far to trust an answer, for programs.

use pipeloss_analysis::line::Answered;
use pipeloss_line::{Band, Bounds, HalfWidth, Influence, Subject, SweepBand};
use pipeloss_units::Quantity;
use serde_json::{Value, json};

use super::trust_view::remark;

const LEFT_OUT: &str = "the choice of fluid law and correlation, bias in the rheometer, how well the sample \
    stands for the oil, and errors in bore, roughness, density and heat transfer";

fn si(ends: Option<[impl Quantity; 2]>) -> Option<[f64; 2]> {
    ends.map(|ends| ends.map(Quantity::si))
}

fn bounds(bounds: &Bounds) -> Value {
    json!({
        "pressure_drop_pa": si(Some(bounds.pressure_drop())),
        "flow_rate_m3_s": si(bounds.flow_rate()),
        "diameter_m": si(bounds.diameter()),
    })
}

fn band(band: &Band) -> Value {
    let subject = match band.subject() {
        Subject::FlowRate => "flow_rate_m3_s",
        Subject::Diameter => "diameter_m",
        Subject::RestartPressure => "restart_pressure_pa",
        _ => "pressure_drop_pa",
    };
    let driver = |influence: &Influence| {
        let (share, amount) = match influence.half_width() {
            Some(HalfWidth::Share(share)) => (Some(share), None),
            Some(HalfWidth::Amount(_, amount)) => (None, Some(amount)),
            _ => (None, None),
        };
        json!({
            "id": influence.driver().id(),
            "share": influence.share(),
            "basis": influence.basis().id(),
            "name": influence.driver().name(),
            "relative_half_width": share,
            "half_width_si": amount,
            subject: influence.ends(),
            "to_narrow": influence.driver().remedy(),
        })
    };
    json!({
        "probability": Band::PROBABILITY,
        "pressure_drop_pa": si(band.pressure_drop()),
        "flow_rate_m3_s": si(band.flow_rate()),
        "diameter_m": si(band.diameter()),
        "outlet_temperature_k": si(band.outlet_temperature()),
        "restart_pressure_pa": si(band.restart_pressure()),
        "drivers_of": subject,
        "drivers": band.drivers().iter().map(driver).collect::<Value>(),
        "seed": band.seed(),
        "draws": Band::DRAWS,
        "changed_regime": band.changed_regime(),
        "stalled": band.stalled(),
        "unsolved": band.unsolved(),
    })
}

pub(super) fn of_sweep(band: &SweepBand) -> Value {
    json!({
        "probability": Band::PROBABILITY,
        "pressure_drop_pa": si(Some(band.pressure_drop())),
        "outlet_temperature_k": si(band.outlet_temperature()),
        "unsolved": band.unsolved(),
    })
}

pub(super) fn of(page: &Answered) -> Value {
    let trust = page.trust();
    let correlations = trust.opinions().iter().map(|opinion| {
        json!({
            "id": opinion.law().id(),
            "pressure_drop_pa": opinion.solution().pressure_drop().si(),
            "covers_line": opinion.covers_line(),
            "weight": page.weighted().and_then(|weighted| weighted.weight_of(opinion.law())),
            "note": remark(opinion.law()),
            "sets_range": opinion.unsound().is_none(),
        })
    });
    let interval = trust.interval().map(|interval| {
        let mut interval = bounds(interval);
        interval["seed"] = trust.seed().into();
        interval["leaves_out"] = LEFT_OUT.into();
        interval
    });
    json!({
        "band": page.band().map(band),
        "range": trust.range().map(bounds),
        "correlations": correlations.collect::<Value>(),
        "weighted": page.weighted().map(|weighted| json!({
            "pressure_drop_pa": weighted.pressure_drop().si(),
            "standard_deviation_pa": weighted.standard_deviation().si(),
            "rows": weighted.rows(),
        })),
        "interval": interval,
    })
}
