//! Guesses at what a misspelt name was meant to be.

/// Longer names get no suggestion, which bounds the quadratic comparison.
const LONGEST: usize = 64;

/// The candidate closest to `name`, if it is close enough to be a slip. Case, `_`, `-` and spaces do not count.
pub fn nearest<'a>(name: &str, candidates: &[&'a str]) -> Option<&'a str> {
    if name.len() > LONGEST {
        return None;
    }
    let name = essence(name);
    let (mut nearest, mut too_far) = (None, name.len().max(3) / 3 + 1);
    for &candidate in candidates {
        if candidate.len() > LONGEST {
            continue;
        }
        let known = essence(candidate);
        if known.len().abs_diff(name.len()) >= too_far {
            continue;
        }
        let distance = distance(&name, &known);
        // Replacing every character is no slip.
        if distance < too_far && distance < name.len().max(known.len()) {
            (nearest, too_far) = (Some(candidate), distance);
        }
    }
    nearest
}

fn essence(name: &str) -> Vec<char> {
    name.to_lowercase().chars().filter(|c| !matches!(c, '_' | '-' | ' ')).collect()
}

/// The fewest insertions, deletions, replacements and swaps of neighbours that turn `one` into `other`.
fn distance(one: &[char], other: &[char]) -> usize {
    // The cell at `i * width + j` is the distance from `one[..i]` to `other[..j]`.
    let width = other.len() + 1;
    let mut table = vec![0; (one.len() + 1) * width];
    for cell in 0..table.len() {
        let (i, j) = (cell / width, cell % width);
        table[cell] = if i == 0 || j == 0 {
            i + j
        } else {
            let replaced = table[cell - width - 1] + usize::from(one[i - 1] != other[j - 1]);
            let best = replaced.min(table[cell - width] + 1).min(table[cell - 1] + 1);
            let is_swap = i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1];
            if is_swap { best.min(table[cell - 2 * width - 2] + 1) } else { best }
        };
    }
    table[table.len() - 1]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_slip_counts_once() {
        let pairs = [("", "ab", 2), ("ab", "ab", 0), ("vaule", "value", 1), ("é", "e", 1), ("kitten", "sitting", 3)];
        for (one, other, expected) in pairs {
            let (one, other) = (essence(one), essence(other));
            assert_eq!((distance(&one, &other), distance(&other, &one)), (expected, expected));
        }
    }

    #[test]
    fn the_first_of_the_nearest_wins() {
        assert_eq!(nearest("Colour_s", &["color", "colors", "colour"]), Some("colors"));
        assert_eq!(nearest("a", &["b", "abc"]), None);
    }
}
