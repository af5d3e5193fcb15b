//! Errors for the spellings of PCRE, Python and the regex crate, each with .NET's way to say it.
//!
//! A function that takes the cursor mutably moves it past the whole construct, so that its parts cause no more errors.

use super::cursor::Cursor;
use crate::diagnostic::{Diagnostic, quoted};
use crate::options::Encoding;
use crate::span::Span;

const BYTES_LACK_UNICODE: &str =
    "a pattern for bytes knows ASCII only; for Unicode, match a `str` with `ironrex::regex!`";

/// A parenthesis that is a construct in itself elsewhere. The cursor is just past the `(` at `start`.
pub fn parenthesis(cursor: &mut Cursor<'_>, start: usize) -> Option<Diagnostic> {
    let mut ahead = *cursor;
    let error = match (ahead.bump()?, ahead.peek()?) {
        ('*', 'A'..='Z') => {
            let verb = ahead.through(')')?;
            let help = match verb {
                "F" | "FAIL" => "write `(?!)`, which never matches",
                _ => "an atomic group, `(?>…)`, stops backtracking; settings are options after the pattern",
            };
            Diagnostic::new(ahead.since(start), "PCRE's `(*VERB)` is not supported").help(help)
        }
        ('?', 'P' | 'R' | '&' | '+' | '-' | '0'..='9') => {
            let content = ahead.through(')')?;
            let is_number = content.trim_start_matches(['+', '-']).parse::<u32>().is_ok();
            match content.strip_prefix("P=") {
                Some(name) => backreference(ahead.since(start), name).or_compat(),
                None if content == "R" => recursion(ahead.since(start))
                    .note("for the regex crate's `(?R)` flag, add the `crlf` option after the pattern")
                    .or_compat(),
                None if is_number || content.starts_with('&') || content.starts_with("P>") => {
                    recursion(ahead.since(start))
                }
                None => return None,
            }
        }
        _ => return None,
    };
    *cursor = ahead;
    Some(error)
}

fn recursion(span: Span) -> Diagnostic {
    Diagnostic::new(span, "recursion and subroutine calls are not supported")
        .help(r"match nested text with balancing groups: `(?:[^()]|(?<open>\()|(?<-open>\)))*(?(open)(?!))`")
}

/// The cursor is just past the `(?P<` at `start`.
pub fn python_group(mut cursor: Cursor<'_>, start: usize) -> Diagnostic {
    let span = cursor.since(start);
    let fixed = quoted(&format!("(?<{}>…)", cursor.word()));
    Diagnostic::new(span, "a named group is written without `P`").help(format!("write {fixed}")).or_compat()
}

pub fn branch_reset(span: Span) -> Diagnostic {
    Diagnostic::new(span, "branch reset groups are not supported")
        .help("groups may share a name or number instead: `(?:(?<1>a)|(?<1>b))`")
}

pub fn possessive(span: Span, repetition: &str) -> Diagnostic {
    Diagnostic::new(span, "possessive quantifiers are not supported")
        .help(format!("use an atomic group: {}", quoted(&format!("(?>{repetition})"))))
        .or_compat()
}

/// Some other spelling of a reference to `group`.
pub fn backreference(span: Span, group: &str) -> Diagnostic {
    if group.starts_with(['-', '+']) {
        return Diagnostic::new(span, "relative backreferences are not supported")
            .help("name the group, `(?<name>…)`, and refer to it with `\\k<name>`");
    }
    Diagnostic::new(span, "a backreference is written with `\\k<…>`")
        .help(format!("write {}", quoted(&format!("\\k<{group}>"))))
}

/// `letter` in `(?…)`, where it is being turned `on` or off.
pub fn inline_option(span: Span, letter: char, on: bool, encoding: Encoding) -> Diagnostic {
    let error = Diagnostic::new(span, format!("unknown inline option `{letter}`"));
    let error = match letter {
        'u' | 'a' => error.help(match (on == (letter == 'u'), encoding) {
            (true, Encoding::Utf8) => "remove it: Unicode is the default, unless `ascii` or `ecmascript` is given",
            (false, Encoding::Utf8) => "for ASCII only, add the `ascii` option after the pattern",
            (true, Encoding::Bytes) => BYTES_LACK_UNICODE,
            (false, Encoding::Bytes) => "remove it: a pattern for bytes always takes one byte for one character",
        }),
        'U' | 'R' | 'r' if !on => error.help("remove it: it is off already"),
        'U' => error.help("make each quantifier lazy instead: `*?`, `+?`, `??`"),
        'R' => error.help("add the `crlf` option after the pattern"),
        'r' => error.help("add the `right_to_left` option after the pattern"),
        'J' => error.help("remove it: groups may always share a name"),
        'g' => error.help("remove it: `find_iter` and `replace_all` go through all matches"),
        _ => error.note("the inline options are `i`, `m`, `n`, `s` and `x`"),
    };
    if matches!(letter, 'u' | 'U' | 'R') { error.or_compat() } else { error }
}

/// `\pL`. The cursor is just past the `p` or `P`.
pub fn bare_property(cursor: &mut Cursor<'_>, start: usize, letter: char, encoding: Encoding) -> Diagnostic {
    let category = cursor.peek().filter(|&c| "LMNPSZC".contains(c) && cursor.eat(c));
    let help = match category {
        _ if encoding == Encoding::Bytes => BYTES_LACK_UNICODE.to_owned(),
        Some(category) => format!("write `\\{letter}{{{category}}}`"),
        None => format!("write it like `\\{letter}{{Lu}}`; to match a backslash, write `\\\\`"),
    };
    let error = Diagnostic::new(cursor.since(start), format!("`\\{letter}` needs a name in braces")).help(help);
    if category.is_some() { error.or_compat() } else { error }
}

/// An escaped word character that .NET does not know. The cursor is just past it.
pub fn escape(cursor: &mut Cursor<'_>, start: usize, letter: char, in_class: bool, encoding: Encoding) -> Diagnostic {
    if letter == 'g'
        && let Some(error) = g_reference(cursor, start)
    {
        return error;
    }
    let set = |members: &str| if in_class { format!("`{members}`") } else { format!("`[{members}]`") };
    let (horizontal, vertical) = match encoding {
        Encoding::Utf8 => (r"\t\p{Zs}", r"\n-\r\x85\u2028\u2029"),
        Encoding::Bytes => (r"\t\x20", r"\n-\r"),
    };
    let help = match letter {
        'Q' => return quotation(cursor, start),
        'E' => "remove it: there is no `\\Q…\\E` quoting".to_owned(),
        'K' => "put what comes before it in a lookbehind, which may have any length: `(?<=before)after`".to_owned(),
        'h' => format!("for horizontal white space, write {}", set(horizontal)),
        'H' => format!("for anything but horizontal white space, write `[^{horizontal}]`"),
        'V' => format!("for anything but vertical white space, write `[^{vertical}]`"),
        'R' => format!(r"for any line break, write `(?>\r\n|[{vertical}])`, or just `\r?\n`"),
        'X' if encoding == Encoding::Bytes => BYTES_LACK_UNICODE.to_owned(),
        'X' => r"for a character and its combining marks, write `(?>\P{M}\p{M}*)`".to_owned(),
        'N' | 'o' if cursor.eat('{') => {
            cursor.through('}');
            r"give the character's code in hexadecimal, like `\u{E9}`".to_owned()
        }
        'N' => r"for anything but a line feed, write `[^\n]`".to_owned(),
        _ => format!(r"to match `{letter}`, remove the backslash; to match a backslash, write `\\`"),
    };
    Diagnostic::new(cursor.since(start), format!("unknown escape `\\{letter}`")).help(help)
}

/// The rest of `\g1`, `\g{name}` or `\g<name>`.
fn g_reference(cursor: &mut Cursor<'_>, start: usize) -> Option<Diagnostic> {
    let mut ahead = *cursor;
    let error = if ahead.eat('{') {
        let group = ahead.through('}')?;
        backreference(ahead.since(start), group)
    } else if ahead.eat('<') {
        let group = quoted(&format!("\\k<{}>", ahead.through('>')?));
        recursion(ahead.since(start)).help(format!("to match the group's text again, write {group}"))
    } else {
        ahead.eat('-');
        ahead.digits().chars().next()?;
        backreference(ahead.since(start), ahead.since(cursor.at).of(ahead.pattern))
    };
    *cursor = ahead;
    Some(error)
}

/// The rest of `\Q…\E`.
fn quotation(cursor: &mut Cursor<'_>, start: usize) -> Diagnostic {
    let text = cursor.rest().split("\\E").next().unwrap_or_default();
    cursor.at += text.len();
    cursor.eat_str("\\E");
    let mut escaped = String::new();
    for c in text.chars() {
        if r"\.+*?()|[]{}^$# ".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    Diagnostic::new(cursor.since(start), "`\\Q…\\E` quoting is not supported")
        .help(format!("escape each special character instead: {}", quoted(&escaped)))
}
