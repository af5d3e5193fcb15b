//! Checks that work grows no faster than promised, by counting steps through limits.

use ironrex::__private::Terms;
use ironrex::Limits;
use ironrex_compiler::resolve::Pattern;

use crate::texts::{Texts, encode, quoted};
use crate::{Call, Case, Memo, Tuning};

/// Ten times the text may take this many times the steps.
const MOST_GROWTH: u64 = 25;
/// A search that takes more steps than this is a fault by itself.
const MOST_STEPS: u64 = 1 << 28;
/// The texts tried on each random pattern.
const PUMPS: usize = 6;

/// A text that can be made any length: a prefix, a unit that is repeated, and a suffix.
pub type Pump<'t> = [&'t [u8]; 3];

fn pumped([prefix, unit, suffix]: Pump<'_>, repeats: usize) -> Vec<u8> {
    [prefix, &unit.repeat(repeats), suffix].concat()
}

fn finishes(case: &Case, call: Call, text: &[u8], steps: u64) -> bool {
    case.call(call, text, Limits::new().steps(steps)).1.is_none()
}

/// The steps that a call takes, to within a sixteenth, or the text's length if that is more.
fn steps(case: &Case, call: Call, text: &[u8]) -> Result<u64, String> {
    let mut enough = text.len().max(1) as u64;
    while !finishes(case, call, text, enough) {
        enough *= 2;
        if enough > MOST_STEPS {
            return Err(format!("{call:?} takes over {} steps on {} bytes", enough / 2, text.len()));
        }
    }
    for part in [4, 8, 16] {
        let fewer = enough - enough / part;
        if fewer >= text.len() as u64 && finishes(case, call, text, fewer) {
            enough = fewer;
        }
    }
    Ok(enough)
}

/// Checks that ten times as many `repeats` take at most 25 times the steps.
///
/// # Errors
///
/// If they take more.
pub fn check(case: &Case, call: Call, pump: Pump<'_>, repeats: usize) -> Result<(), String> {
    assert!(case.is_metered(), "{case} counts no steps");
    let few = steps(case, call, &pumped(pump, repeats))?;
    if finishes(case, call, &pumped(pump, 10 * repeats), MOST_GROWTH * few) {
        return Ok(());
    }
    let [prefix, unit, suffix] = pump.map(quoted);
    Err(format!("{call:?} is not linear on {prefix} + {unit} × n + {suffix}: {few} steps for n = {repeats}"))
}

/// The captures in the first match, or `None` if they do not fit in memory.
fn captures(case: &Case, text: &[u8]) -> Option<usize> {
    let (matches, error) = case.call(Call::Captures, text, Limits::new().memory(1 << 28));
    error.is_none().then(|| matches.iter().flatten().map(Vec::len).sum())
}

/// Whether the result itself grows faster than the text, as a loop of lookarounds that capture can make it. Time is
/// only promised to be linear in the text plus the result.
fn outgrows_text(case: &Case, pump: Pump<'_>) -> bool {
    let [short, long] = [60, 240].map(|repeats| captures(case, &pumped(pump, repeats)));
    short.zip(long).is_none_or(|(short, long)| long > 8 * short.max(1))
}

/// Checks that the steps grow at most as the text's length to the power `degree`, as far as a test can afford to look.
///
/// # Errors
///
/// If they grow much faster twice in a row as the text doubles. Once proves nothing: it may just have reached a count.
pub fn check_degree(case: &Case, call: Call, pump: Pump<'_>, degree: u32) -> Result<(), String> {
    const AFFORDABLE: u64 = 1 << 19;
    const SLACK: u32 = 2;
    let (mut fewer, mut was_too_fast) = (steps(case, call, &pumped(pump, 2))?, false);
    for repeats in [4, 8, 16, 32, 64, 128] {
        let (text, allowed) = (pumped(pump, repeats), fewer.saturating_mul(2_u64.saturating_pow(degree + SLACK)));
        if !was_too_fast && allowed > AFFORDABLE && !finishes(case, call, &text, AFFORDABLE) {
            break;
        }
        let is_too_fast = !finishes(case, call, &text, allowed.min(MOST_STEPS));
        if is_too_fast && was_too_fast {
            let [prefix, unit, suffix] = pump.map(quoted);
            return Err(format!("{call:?} exceeds degree {degree} on {prefix} + {unit} × {repeats} + {suffix}"));
        }
        (fewer, was_too_fast) = (steps(case, call, &text)?, is_too_fast);
    }
    Ok(())
}

/// Looks for a text on which a pattern takes more time than it is promised.
pub(crate) fn search(case: &Case, pattern: &Pattern, texts: &mut Texts<'_>) -> Result<(), String> {
    if pattern.is_linear() {
        return search_linear(case, pattern, texts);
    }
    let Some(degree) = ironrex_compiler::degree(pattern) else { return Ok(()) };
    for index in 0..PUMPS / 2 {
        let parts = random_pump(pattern, texts, index);
        check_degree(case, Call::Captures, parts.each_ref().map(Vec::as_slice), degree)?;
    }
    Ok(())
}

fn random_pump(pattern: &Pattern, texts: &mut Texts<'_>, index: usize) -> [Vec<u8>; 3] {
    let mut unit = if index.is_multiple_of(2) { texts.letters(1, 1 + index / 2) } else { texts.piece() };
    unit.truncate(6);
    let [prefix, suffix] = [(); 2].map(|()| if texts.rng.bool() { texts.piece() } else { texts.letters(0, 1) });
    [prefix, unit, suffix].map(|part| encode(&part, pattern.encoding))
}

fn search_linear(case: &Case, pattern: &Pattern, texts: &mut Texts<'_>) -> Result<(), String> {
    const REPEATS: usize = 360;
    const PLAINLY_LINEAR: u64 = 40;
    let impatient = case.tuned(Tuning { memo: Memo::Midway, terms: Terms::BYTES });
    let whole = if case.source().contains(r"\G") { Call::Find } else { Call::FindIter };
    for index in 0..PUMPS {
        let parts = random_pump(pattern, texts, index);
        let pump = parts.each_ref().map(Vec::as_slice);
        let text = pumped(pump, REPEATS);
        for call in [whole, Call::Captures] {
            if pump[1].is_empty() || finishes(&impatient, call, &text, PLAINLY_LINEAR * text.len() as u64) {
                continue;
            }
            if matches!(call, Call::Captures) && outgrows_text(case, pump) {
                continue;
            }
            // Large counts look quadratic until the text outgrows them.
            check(case, call, pump, REPEATS / 10)
                .or_else(|_| check(case, call, pump, REPEATS))
                .or_else(|_| check(case, call, pump, 10 * REPEATS))?;
            // One full measurement costs more than all the other checks of a pattern.
            return Ok(());
        }
    }
    Ok(())
}
