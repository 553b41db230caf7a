//! The checks of velocity and temperature.

use pipeloss_units::{Length, Quantity};

use super::check::{Bound, Check, CheckId, LimitSource, Need, Reading};
use super::design::Design;

/// API RP 14E's C of 100, in SI.
const EROSION: f64 = 121.99;

impl Design<'_> {
    pub(super) fn velocity(&self) -> Check {
        let (limits, mut end, mut readings) = (&self.line.limits, Length::ZERO, Vec::new());
        let segments = self.line.segments().iter().zip(self.running.segments());
        for (index, (segment, loss)) in segments.enumerate() {
            let start = end;
            end = start + segment.length();
            // A heater or compressor within a segment can put the extreme between its ends.
            let middle = loss.flows.iter().map(|flow| (flow, (start + end) / 2.0));
            for (flow, distance) in [(loss.start(), start), (loss.end(), end)]
                .into_iter()
                .chain(middle)
            {
                let most = match limits.max_velocity {
                    Some(given) => Bound::AtMost(given.si(), LimitSource::Given),
                    None => {
                        Bound::AtMost(EROSION / flow.density().si().sqrt(), LimitSource::Erosion)
                    }
                };
                let least = (limits.min_velocity)
                    .map(|given| Bound::AtLeast(given.si(), LimitSource::Given));
                readings.extend([most].into_iter().chain(least).map(|bound| Reading {
                    value: flow.velocity().si().abs(),
                    bound: Some(bound),
                    distance,
                    segment: Some(index),
                    detail: None,
                }));
            }
        }
        Check::of(CheckId::Velocity, readings, [])
    }

    pub(super) fn temperature(&self) -> Check {
        let limits = &self.line.limits;
        let pour_point = self.line.fluid().pour_point;
        let least = (limits
            .min_temperature
            .map(|given| (given, LimitSource::Given)))
        .or(pour_point.map(|pour_point| (pour_point, LimitSource::PourPoint)));
        let bounds = [
            least.map(|(least, source)| Bound::AtLeast(least.si(), source)),
            (limits.max_temperature).map(|most| Bound::AtMost(most.si(), LimitSource::Given)),
        ];
        let has_limit = bounds != [None, None];
        if !has_limit && self.line.thermal().is_none() {
            return Check::not_applicable(CheckId::Temperature);
        }
        let readings = self.places().flat_map(|(index, point)| {
            bounds.into_iter().filter_map(move |bound| {
                Some(Reading {
                    value: point.temperature()?.si(),
                    bound,
                    distance: point.distance(),
                    segment: Some(index),
                    detail: None,
                })
            })
        });
        let needs = [
            (!has_limit).then_some(Need::TemperatureLimit),
            (self.running.outlet_temperature().is_none()).then_some(Need::Temperature),
        ];
        Check::of(CheckId::Temperature, readings, needs)
    }
}
