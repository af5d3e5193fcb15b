//! Guesses at what a misspelt name was meant to be.

/// Longer names get no suggestion, which bounds the quadratic comparison.
const LONGEST: usize = 64;

/// The candidate closest to `name`, if it is close enough to be a slip. Case, `_`, `-` and spaces do not count.
pub fn nearest<'a>(name: &str, candidates: &[&'a str]) -> Option<&'a str> {
    if name.len() > LONGEST {
        return None;
    }
    let name = essence(name);
    let length = name.chars().count();
    let (mut nearest, mut too_far) = (None, length.max(3) / 3 + 1);
    for &candidate in candidates {
        if candidate.len() > LONGEST {
            continue;
        }
        let known = essence(candidate);
        let known_length = known.chars().count();
        if known_length.abs_diff(length) >= too_far {
            continue;
        }
        // A swap of neighbours counts as one slip.
        let distance = strsim::osa_distance(&name, &known);
        // Replacing every character is no slip.
        if distance < too_far && distance < length.max(known_length) {
            (nearest, too_far) = (Some(candidate), distance);
        }
    }
    nearest
}

fn essence(name: &str) -> String {
    name.to_lowercase().chars().filter(|c| !matches!(c, '_' | '-' | ' ')).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_slip_counts_once() {
        for (slip, meant) in [("vaule", "value"), ("éb", "eb"), ("wor", "word"), ("colours", "color")] {
            assert_eq!(nearest(slip, &[meant]), Some(meant));
        }
        assert_eq!(nearest("kitten", &["sitting"]), None);
    }

    #[test]
    fn the_first_of_the_nearest_wins() {
        assert_eq!(nearest("Colour_s", &["color", "colors", "colour"]), Some("colors"));
        assert_eq!(nearest("a", &["b", "abc"]), None);
    }
}
