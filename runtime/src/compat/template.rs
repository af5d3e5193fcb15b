//! The regex crate's templates.

use crate::Text;
use crate::groups::Label;

pub enum Piece<'t, T: ?Sized> {
    Text(&'t T),
    /// The number of a group that the pattern has.
    Group(usize),
}

impl<T: ?Sized> Clone for Piece<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Piece<'_, T> {}

/// What `template` comes to for a pattern with these groups.
pub fn pieces<'t, T: Text + ?Sized>(template: &'t T, groups: &[Label]) -> impl Iterator<Item = Piece<'t, T>> {
    let mut at = 0;
    core::iter::from_fn(move || {
        loop {
            let (start, rest) = (at, &template.bytes()[at..]);
            if let Some((group, length)) = reference(rest, groups) {
                at += length;
                match group {
                    Some(number) => return Some(Piece::Group(number)),
                    None => continue,
                }
            }
            let (text, skipped) = match rest {
                [] => return None,
                [b'$', b'$', ..] => (1, 1),
                [_, later @ ..] => (1 + later.iter().take_while(|&&byte| byte != b'$').count(), 0),
            };
            at += text + skipped;
            return Some(Piece::Text(&template[start..start + text]));
        }
    })
}

/// If `rest` starts with a reference: its group, if there is such a one, and its length.
fn reference(rest: &[u8], groups: &[Label]) -> Option<(Option<usize>, usize)> {
    let (name, length) = match rest.strip_prefix(b"$")? {
        [b'{', inside @ ..] => {
            let length = inside.iter().position(|&byte| byte == b'}')?;
            (&inside[..length], length + "${}".len())
        }
        bare => {
            let length = bare.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
            (length > 0).then(|| (&bare[..length], length + "$".len()))?
        }
    };
    let name = str::from_utf8(name).ok()?;
    let number = name.parse().ok().or_else(|| groups.iter().position(|label| label.1 == name));
    Some((number.filter(|&number| number < groups.len()), length))
}
