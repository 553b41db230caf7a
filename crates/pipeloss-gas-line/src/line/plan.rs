//! The order in which the gas meets a line's parts, and the terrain under each.

use pipeloss_line::internal::Course;
use pipeloss_units::Quantity;
use pipeloss_units::internal::check;

use crate::{Compressor, Error};

/// A part of one segment between stations, in m from the inlet.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stretch {
    pub(super) segment: usize,
    pub(super) start: f64,
    pub(super) length: f64,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Part {
    Pipe(Stretch),
    /// A change of bore into a segment, or the entrance to the first, and its loss in velocity heads.
    Joint(usize, f64),
    Compressor(Compressor),
}

/// `compressors` are in order of distance.
pub(super) fn parts(course: Course<'_>, compressors: &[Compressor]) -> Result<Vec<Part>, Error> {
    let (mut parts, mut waiting, mut origin) = (Vec::new(), compressors.iter().peekable(), 0.0);
    for (segment, pipe) in course.line().segments().iter().enumerate() {
        // A station within rounding of a joint stands at the joint.
        let (length, slack) = (pipe.length().si(), 1e-9 * pipe.length().si());
        let mut before = |offset: f64| {
            waiting
                .next_if(|station| station.distance.si() - origin < offset)
                .copied()
        };
        parts.extend(std::iter::from_fn(|| before(slack)).map(Part::Compressor));
        if segment == 0 && course.starts_at_rest() {
            parts.push(Part::Joint(0, 0.0));
        } else if segment > 0 && course.bore(segment)? != course.bore(segment - 1)? {
            let is_after_station = matches!(parts.last(), Some(Part::Compressor(_)));
            parts.push(Part::Joint(
                segment,
                course.joint_loss(segment, is_after_station)?,
            ));
        }
        let stretch = |from: f64, to: f64| {
            Part::Pipe(Stretch {
                segment,
                start: origin + from,
                length: to - from,
            })
        };
        let mut done = 0.0;
        while let Some(station) = before(length - slack) {
            let offset = station.distance.si() - origin;
            if offset > done + slack {
                parts.push(stretch(std::mem::replace(&mut done, offset), offset));
            }
            parts.push(Part::Compressor(station));
        }
        parts.push(stretch(done, length));
        origin += length;
    }
    for station in waiting {
        let distance = station.distance.si();
        check(
            "the compressor's distance",
            distance,
            " m",
            distance <= origin * (1.0 + 1e-9),
            "no more than the line's length",
        )?;
        parts.push(Part::Compressor(*station));
    }
    Ok(parts)
}

/// The elevation at a distance from the inlet.
pub(super) fn elevation(terrain: &[(f64, f64)], distance: f64) -> f64 {
    let next = terrain
        .partition_point(|corner| corner.0 <= distance)
        .clamp(1, terrain.len() - 1);
    let ((start, low), (end, high)) = (terrain[next - 1], terrain[next]);
    if distance >= end {
        high
    } else {
        low + (high - low) * (distance - start) / (end - start)
    }
}

impl Stretch {
    /// Each straight length of it: its start and its end, as offset and elevation.
    pub(super) fn slopes(self, terrain: &[(f64, f64)]) -> impl Iterator<Item = [(f64, f64); 2]> {
        let slack = 1e-9 * self.length;
        let first = terrain.partition_point(|corner| corner.0 - self.start <= slack);
        let corners = terrain[first..]
            .iter()
            .map(move |corner| (corner.0 - self.start, corner.1));
        let corners = corners.take_while(move |corner| corner.0 < self.length - slack);
        let [start, end] =
            [0.0, self.length].map(|offset| (offset, elevation(terrain, self.start + offset)));
        corners.chain([end]).scan(start, |last, next| {
            Some([std::mem::replace(last, next), next])
        })
    }
}
