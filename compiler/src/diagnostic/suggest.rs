//! Guesses at what a misspelt name was meant to be.

/// Longer names get no suggestion, which bounds the quadratic comparison.
const LONGEST: usize = 64;

/// The candidate closest to `name`, if it is close enough to be a slip. Case, `_`, `-` and spaces do not count.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if name.len() > LONGEST {
        return None;
    }
    let name = essence(name);
    let length = name.chars().count();
    let tolerance = length.max(3) / 3;
    let scored = candidates.into_iter().filter(|candidate| candidate.len() <= LONGEST).filter_map(|candidate| {
        let known = essence(candidate);
        if known.chars().count().abs_diff(length) > tolerance {
            return None;
        }
        let distance = strsim::osa_distance(&name, &known);
        // Replacing every character is no slip.
        (distance <= tolerance && distance < length.max(known.chars().count())).then_some((distance, candidate))
    });
    scored.min_by_key(|&(distance, _)| distance).map(|(_, candidate)| candidate)
}

fn essence(name: &str) -> String {
    name.to_lowercase().replace(['_', '-', ' '], "")
}
