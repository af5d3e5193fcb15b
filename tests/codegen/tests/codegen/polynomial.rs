//! Hostile texts for patterns that read their groups: the steps grow no faster than `explain!` says.

use ironrex::Limits;
use ironrex_codegen_tests::{Call, Case, case, check_text, growth};
use ironrex_compiler::degree;

fn check(case: Case, [prefix, unit, suffix]: [&str; 3]) {
    let degree = degree(&case.pattern()).expect("it has a bound");
    check_text(case, [prefix, &unit.repeat(4), suffix].concat());
    let text = [prefix, &unit.repeat(60), suffix].concat();
    for call in [Call::Find, Call::Captures] {
        assert_eq!(case.call(call, text.as_bytes(), Limits::new().steps(5_000_000)).1, None, "{case}");
        if let Err(fault) = growth::check_degree(&case, call, [prefix, unit, suffix].map(str::as_bytes), degree) {
            panic!("{case}: {fault}");
        }
    }
}

shapes! {
    text_read_after_a_loop: r"\[(\w+)(?:,?\w+)*\].*/\1" => ["[a", "b", "]/c"];
    text_written_in_a_loop: r"(\w+)+=\1;" => ["", "a", "=b;"];
    text_written_in_one_branch: r"^(?:(a+)|a|b)*=\1;" => ["", "a", "=b;"];
    text_read_in_a_loop: r"^(a+)(?:\1|a)*\d" => ["", "a", "!1"];
    text_read_in_its_own_group: r"^(a|\1a?)+\d" => ["", "a", "!1"];
    folded_text: r"^(k+)(?:k|kk)+=\1;", ignore_case => ["", "K", "=x;"];
    leftwards: r";\1=(a+)+", right_to_left => [";b=", "a", ""];
    nesting: r"\{(?:[^{}]+|(?<d>\{)|(?<-d>\}))*(?(d)(?!))\}!" => ["{{", "ab", "}!"];
    nesting_to_the_end: r"^(?:[^{}]+|(?<d>\{)|(?<-d>\}))*(?(d)(?!))$" => ["{{", "ab", "}"];
    ambiguous_nesting: r"^(?:(?<d>a)|(?<-d>a)|a)*(?(d)(?!))\d" => ["", "a", "!1"];
    two_stacks: r"^(?:\w+|(?<r>\()|(?<in-r>\))|(?<s>\[)|(?<-s>\]))*(?(r)(?!))(?(s)(?!))$" => ["([", "ab", "]"];
    conditional: r#"^(")?(?:\w+ ?)+(?(1)")$"# => ["\"", "a", ""];
    conditional_in_a_loop: r"^(?:(a)|(?(1)a|aa))*\d" => ["", "a", "!1"];
    lookahead_that_reads: r"(\w)(?=(?:\w+-?)*\1!)" => ["", "ab", "c!"];
    lookahead_that_writes: r"(?=(?:(a)|aa)*!)\1\d" => ["", "a", "?!a1"];
    lookbehind_that_pops: r"(?<d>a)+(?<=b(?:(?<-d>a)|a)*)!" => ["b-", "a", "!"];
    atomic_group_that_writes: r"(?>(?:(a+)b?)*!)\1" => ["", "a", "?!a"];
    many_optional_parts: r"(b)?a?(?:a|)(?:a|)(?:a|)(?:a?){25}(?(1)b|c)" => ["", "a", "!c"];
    counts_beyond_a_word: r"^(?=(?:(?:(?:a|aa){1,60000}){1,60000}){1,60000}\d)" => ["", "a", "!1"];
}

#[test]
fn the_check_notices_exponential_work() {
    let case = case!(r"^(?:(?<y>)(?<x-y>a)|a)+\k<x>\d", limits = Limits::new());
    assert_eq!(degree(&case.pattern()), None);
    assert!(growth::check_degree(&case, Call::Find, [b"", b"a", b"!aa1"], 2).is_err());
}

#[test]
fn tags_that_do_not_match_are_found_out_quickly() {
    let case = case!(r"^(?:<(?<t>\w+)[^>]*>|</\k<t>(?<-t>)>|[^<]+)*(?(t)(?!))$", limits = Limits::new());
    let page = format!("<html><body>{}</body>", "<p>some <em>plain</em> words</p>\n".repeat(30));
    for (end, matches) in [("</html>", 1), ("</body>", 0)] {
        let (found, error) = case.call(Call::Find, (page.clone() + end).as_bytes(), Limits::new().steps(5_000_000));
        assert_eq!((found.len(), error), (matches, None));
    }
}

#[test]
fn stacks_are_told_apart() {
    // They differ below the top, and then only in where a capture that will be covered opened.
    check_text(case!(r"^(?:(?<x>a+)|a)+?(?<x>b)(?:c|cc)*(?<-x>)\k<x>$"), "aaabcccaa");
    check_text(case!(r"^\w*?(?<x>(?:\w+-?)*)(?<x>=)(?<-x>)\k<x>$"), "abcdef=def");
    check_text(case!(r"^(?:(?<x>\w\w?))+=(?:\k<x>(?<-x>))+(?(x)(?!))$"), "abcdef=fdebca");
}

#[test]
fn exponentially_many_stacks_take_bounded_memory() {
    let limits = Limits::new().memory(48 << 20);
    let text = b"abcdefghijklmnopqrstuvwxyz=zyxwvutsrqponmlkjihgfedcba";
    let outside = case!(r"^(?<x>\w\w?)+=(?:\k<x>(?<-x>))+$", limits = Limits::new());
    let in_a_scope = case!(r"^(?=(?<x>\w\w?)+=(?:\k<x>(?<-x>))+$)", limits = Limits::new());
    for case in [outside, in_a_scope] {
        let (found, error) = case.call(Call::Find, text, limits);
        assert_eq!((found.len(), error), (1, None), "{case}");
    }
}

#[test]
fn captures_with_one_text_share_their_failures() {
    let case = case!(r"(\w+).*(\w+).*\1.*\2!", limits = Limits::new());
    let text = "word ".repeat(200) + " !";
    assert_eq!(case.call(Call::Find, text.as_bytes(), Limits::new().steps(20_000_000)), (Vec::new(), None));
    check_text(case, "ab ab cd ab cd ab d!");
}

#[test]
fn long_captures_are_compared_with_and_without_their_case() {
    let word = "Straßenbahnhaltestelle";
    for second in [word, &word.to_lowercase(), "Straßenbahnhaltestellen", "Straßenbahnhaltestell"] {
        check_text(case!(r"^(\w+) \1$", ignore_case), format!("{word} {second}"));
        check_text(case!(r"^\1 (\w+)$", ignore_case, right_to_left), format!("{second} {word}"));
    }
}

#[test]
fn contexts_are_told_apart() {
    // In each, a later visit to one place and position succeeds only because its captures differ.
    check_text(case!(r"^(?:(a)b|a(b))+(?:c|cc)*(?(1)(?!))$"), "abccc");
    check_text(case!(r"^(\w+)(?:\w+-?)*=\1$"), "abcdef=ab");
    check_text(case!(r"^\w*?((?:\w+-?)*)=\1$"), "abcdef=def");
    check_text(case!(r"^(?:(?<d>a)|a)*(?:(?<-d>b)|c)*(?(d)(?!))$"), "aaaaabb");
    check_text(case!(r"^(?:(a?)|b??)(?:b|bb)*\1$"), "bbb");
}

#[test]
fn so_are_those_of_groups_past_the_thirtieth() {
    check_text(
        case!(r"^()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()(?:(a)b|ab)+(?:c|cc)*(?(31)(?!))$"),
        "abccc",
    );
    check_text(
        case!(r"^()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()(?:(\w+)-?)+(?:\w+-?)*=\31$"),
        "abcdef=ab",
    );
    check_text(
        case!(r"^()()()()()()()()()()()()()()()()()()()()()()()()()()()()()()(?:(?<d>a)|a)*(?:(?<-d>b)|c)*(?(d)(?!))$"),
        "aaaaabb",
    );
}
