//! `template!`. Its errors are in `ui-tests`.

use ironrex::{LimitedRegex, Limits, Regex, Template, regex, template};

const PAIR: Regex = regex!(r"(?<key>\w+)=(?<value>\w+)");
static SWAP: Template = template!(PAIR, "${value}=${key}");

#[test]
fn it_gives_what_its_string_would() {
    macro_rules! compare {
        ($($source:literal),*) => {$(
            assert_eq!(PAIR.replace_all("<a=1>", template!(PAIR, $source)), PAIR.replace_all("<a=1>", $source));
        )*};
    }
    compare!("", "plain", "$2$1${0}$&$+", "$`$'$_", "$$key $${key} $$9", "$ $. $€ $", "é${1}0");
    assert_eq!(PAIR.replace_all("a=1 b=2", SWAP), "1=a 2=b");
}

#[test]
fn it_takes_any_path_to_a_constant_or_static() {
    mod inner {
        pub static WORD: ironrex::Regex = ironrex::regex!(r"(\w+)");
    }
    struct Holder;
    impl Holder {
        const BOUNDED: LimitedRegex = regex!(r"(\d)", limits = Limits::new().steps(1_000));
    }
    assert_eq!(inner::WORD.replace("a", template!(inner::WORD, concat!("$1", "$1"),)), "aa");
    assert_eq!(Holder::BOUNDED.replace("1", template!(Holder::BOUNDED, "<$1>")).unwrap(), "<1>");
}

#[test]
fn with_another_regex_it_acts_as_its_string() {
    assert_eq!(regex!(r"(?<value>\w):(?<key>\w)").replace("1:a", SWAP), "1=a");
    assert_eq!(regex!(r"(?<key>\w)").replace("a", SWAP), "${value}=a");
    assert_eq!(regex!(r"\w").replace("a", template!(PAIR, "$+$2")), "a$2");
}

#[test]
fn it_expands_and_shows_itself() {
    let mut out = String::new();
    PAIR.captures("a=1").unwrap().expand(SWAP, &mut out);
    assert_eq!(out, "1=a");
    assert_eq!(format!("{SWAP} {SWAP:?}"), r#"${value}=${key} Template("${value}=${key}")"#);
}
