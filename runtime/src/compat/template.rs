//! The regex crate's templates.

use super::captures::Captures;
use super::span::Match;
use crate::Text;

pub fn expand<T: Text + ?Sized>(template: &T, captures: &Captures<'_, T>, out: &mut T::Owned) {
    let bytes = template.bytes();
    let (mut copied, mut at) = (0, 0);
    while at < bytes.len() {
        if bytes[at] != b'$' {
            at += 1;
            continue;
        }
        let after = &bytes[at + 1..];
        if after.first() == Some(&b'$') {
            template[copied..at + 1].append_to(out);
            at += 2;
        } else if let Some((group, length)) = reference(after, captures) {
            if copied < at {
                template[copied..at].append_to(out);
            }
            if let Some(group) = group {
                group.content().append_to(out);
            }
            at += 1 + length;
        } else {
            at += 1;
            continue;
        }
        copied = at;
    }
    if copied < at {
        template[copied..at].append_to(out);
    }
}

/// If a reference follows a `$`: its group, and its length.
#[inline]
fn reference<'h, T: Text + ?Sized>(after: &[u8], captures: &Captures<'h, T>) -> Option<(Option<Match<'h, T>>, usize)> {
    let (name, length) = match after {
        [b'{', rest @ ..] => {
            let length = rest.iter().position(|&byte| byte == b'}')?;
            (&rest[..length], length + 2)
        }
        _ => {
            let length = after.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
            (length > 0).then(|| (&after[..length], length))?
        }
    };
    if let [digit @ b'0'..=b'9'] = name {
        return Some((captures.get(usize::from(digit - b'0')), length));
    }
    let name = str::from_utf8(name).ok()?;
    Some((name.parse().map_or_else(|_| captures.name(name), |number| captures.get(number)), length))
}
