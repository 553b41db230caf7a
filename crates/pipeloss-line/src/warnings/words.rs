//! Each warning in words.

use std::fmt;

use pipeloss_units::{Length, Quantity, Temperature};

use crate::Warning;
use crate::error::{bar, hourly, rounded};

fn span((low, high): (Temperature, Temperature)) -> String {
    let [low, high] = [low, high].map(|temperature| format!("{:.1}", temperature.celsius()));
    if low == high {
        format!("{low} °C")
    } else {
        format!("{low} to {high} °C")
    }
}

fn place(distance: Length) -> String {
    format!("{} km", rounded(distance.si() / 1e3))
}

fn listed(segments: &[usize]) -> String {
    const NAMED: usize = 6;
    let numbers: Vec<_> = segments
        .iter()
        .take(NAMED)
        .map(|index| (index + 1).to_string())
        .collect();
    match segments.len() {
        1 => format!("segment {}", numbers[0]),
        count if count <= NAMED => format!("segments {}", numbers.join(", ")),
        count => format!("segments {} and {} more", numbers.join(", "), count - NAMED),
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Friction { segments, cause } => format!("{}: {cause}", listed(segments)),
            Self::Mixing { segments, cause } => format!("{}: {cause}", listed(segments)),
            Self::ShearRateNotMeasured { segments, shear_rate, low, high } => format!(
                "{}: the wall shear rate of {} 1/s is outside the measured {} to {} 1/s, so the rheology is extrapolated; measure it at that rate",
                listed(segments), rounded(shear_rate.si()), rounded(low.si()), rounded(high.si())
            ),
            Self::FittingNotTurbulent { segments } => format!(
                "{}: a plain loss coefficient understates a fitting in flow that is not turbulent; give its 2-K or 3-K constants",
                listed(segments)
            ),
            Self::TemperatureNotMeasured { property, line, measured } => format!(
                "the fluid is at {}, outside the measured {}, so its {property} is extrapolated; measure it at those temperatures",
                span(*line), span(*measured)
            ),
            Self::RheologyHeldConstant { line, measured } => format!(
                "the fluid is at {}, but its rheology is given at {} only and held constant; give it by temperature, since oil thickens as it cools",
                span(*line), measured.map_or("one temperature".into(), |at| span((at, at)))
            ),
            Self::YieldStressUncertain { segments, between } => format!(
                "{}: the yield stress changes over twentyfold from {}, so its value between them is a guess; measure it in between",
                listed(segments), span(*between)
            ),
            Self::ThickensWhenWarm { between } => {
                format!("the fluid thickens as it warms from {}, which a liquid seldom does; check those two entries", span(*between))
            }
            Self::UnusualProperty { property, value, unit } => {
                format!("a {property} of {} {unit} is unlike any liquid's; check its unit", rounded(*value))
            }
            Self::Undeveloped { extra } => format!(
                "the line is too short for its flow to develop, and an inlet from a tank could add up to {}; allow for that",
                bar(extra.si())
            ),
            Self::FallingCurve => "at this flow the pressure drop rises as the flow falls, since slower oil cools and thickens; \
                under a steady pressure the flow is unstable and may stall, so look at the system curve".into(),
            Self::PressureNotMet { shortfall } => format!(
                "the chosen correlation jumps here, so this answer misses the pressure by {}; use auto",
                bar(shortfall.si().abs())
            ),
            Self::PumpsCannotStart { shortfall } => {
                format!("the pumps can keep this flow up but not start it: at shut-off they are {} short", bar(shortfall.si()))
            }
            Self::BelowAtmosphere { distance, pressure } => format!(
                "at {} the pressure of {}a is below the atmosphere's, where the fluid may boil; give its vapour pressure, and check that a gauge pressure says barg or psig",
                place(*distance), bar(pressure.si())
            ),
            Self::AboveAllowedPressure { distance, pressure, allowed } => format!(
                "at {} the pressure of {}a is above the allowed {}a; use a wider or stronger pipe, or spread the pumping over more stations",
                place(*distance), bar(pressure.si()), bar(allowed.si())
            ),
            Self::BelowVapourPressure { distance, pressure, vapour_pressure } => format!(
                "at {} the pressure of {}a is below the vapour pressure of {}a, so the line would not run full and this result does not hold; raise the pressure by {}",
                place(*distance), bar(pressure.si()), bar(vapour_pressure.si()), bar(vapour_pressure.si() - pressure.si())
            ),
            Self::NeedsBackPressure { distance, deficit } => format!(
                "at {} the pressure is {} below the delivery end's, so the line runs full only with that much back-pressure; give an inlet or outlet pressure to check it",
                place(*distance), bar(deficit.si())
            ),
            Self::VelocityHeadIgnored { change } => format!(
                "the velocity head changes by {} at a change of bore, which the pressure drop leaves out; add a fitting for its loss, and allow for it in static pressures",
                bar(change.si())
            ),
            Self::HighVelocity { segments, velocity } => format!(
                "{}: {} m/s is far above usual velocities; check the flow, the diameter and their units",
                listed(segments), rounded(velocity.si())
            ),
            Self::HighPressure { span } => format!(
                "the pressure varies by {} along the line, and its effect on viscosity and density is left out; check the inputs, or add pump stations",
                bar(span.si())
            ),
            Self::OffPumpCurve { distance, flow_rate, low, high } => format!(
                "the pump at {} passes {}, off its curve of {} to {}, so its head is extrapolated; extend the curve",
                place(*distance), hourly(*flow_rate), hourly(*low), hourly(*high)
            ),
            Self::ViscousPump { distance } => format!(
                "the pump at {} handles a fluid above 20 cSt and its curve is used as given; if it was measured on water, derate it for viscosity first",
                place(*distance)
            ),
            Self::HeaterAtLimit { distance, reached } => {
                format!("the heater at {} is at its greatest duty and reaches only {}", place(*distance), span((*reached, *reached)))
            }
            Self::BelowRestartPressure { restart } => {
                format!("the yield stress holds the line at rest; it takes {} to restart it", bar(restart.si()))
            }
        })
    }
}
