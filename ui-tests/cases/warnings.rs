// A case must fail to compile, so the warnings are made errors.
#![deny(deprecated)]

use ironrex::regex;

fn main() {
    let _ = regex!(r"[[:alpha:]]+");
    let _ = regex!(r"[:digit:]");
    let _ = regex!(r"[a-z&&[^aeiou]]");
    let _ = regex!(r"[a~~b]");
    let _ = regex!(r"[A-z]");
    let _ = regex!(r"a{,3}");
    let _ = regex!(r"a{1, 3}");
    let _ = regex!(r"\1(a)");
    let _ = regex!(r"(a)|\1");
    let _ = regex!(r"(?<=(a)\1)");
    let _ = regex!(r"(?<open>a)?(?(Open)b)");
    let _ = regex!(r"[\w--[a]]");
    let _ = regex!(r"\b{start}tea\b{end}");
    let _ = regex!(r"\b{start-half}tea\b{end-half}");
    let _ = regex!(r"\uD83D\w");
    let _ = regex!(r"[\w--_]");

    // None of these warns.
    let _ = regex!(r"[[:alpha:]][A-z]", allow(posix_class, mixed_case_range));
    let _ = regex!(r"[a&&b]a{,3}", allow(class_set_operation), allow(literal_braces));
    let _ = regex!(r"\1(?<open>a)(?(Open)b)", allow(unset_backreference, unknown_condition));
    let _ = regex!(r"\b\{start}\\b{end}\b{tea}");
    let _ = regex!(r"\b{start}", allow(literal_braces));
    let _ = regex!(r"\uD83D", allow(lone_surrogate));
}
