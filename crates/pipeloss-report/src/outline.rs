//! Thins a line's points to those that can be seen.

pub(crate) type Pixel = (i32, i32);

/// The pixels that give a line its shape (Douglas and Peucker). Joining every one would draw the
/// steps of rounding to whole pixels.
pub(crate) fn corners(pixels: &[Pixel]) -> Vec<Pixel> {
    let mut kept = vec![pixels[0]];
    let mut spans = vec![(0, pixels.len() - 1)];
    while let Some((first, last)) = spans.pop() {
        let [from, to] = [pixels[first], pixels[last]].map(|(x, y)| (f64::from(x), f64::from(y)));
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        let squared_distance = |index: usize| {
            let (x, y) = (
                f64::from(pixels[index].0) - from.0,
                f64::from(pixels[index].1) - from.1,
            );
            let along = ((x * dx + y * dy) / (dx * dx + dy * dy).max(1.0)).clamp(0.0, 1.0);
            (x - along * dx).powi(2) + (y - along * dy).powi(2)
        };
        let farthest = (first + 1..last)
            .map(|index| (squared_distance(index), index))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        match farthest {
            // A long span is halved instead, which keeps a zigzag from taking quadratic time.
            Some((distance, index)) if distance > 0.7 => {
                let split = if last - first > 1000 {
                    first.midpoint(last)
                } else {
                    index
                };
                spans.extend([(split, last), (first, split)]);
            }
            _ => kept.push(pixels[last]),
        }
    }
    kept
}
