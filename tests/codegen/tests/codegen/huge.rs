//! Huge texts and patterns on a small stack, in memory proportional to their length.

use ironrex::{LimitError, Limits, regex};

/// Runs `search` on a 64 KiB stack, and checks its heap at the peak.
fn within(most_bytes: usize, search: impl FnOnce() + Send) {
    let measured = || allocation_counter::measure(search).bytes_max;
    let peak = std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(64 << 10).spawn_scoped(scope, measured).unwrap().join().unwrap()
    });
    assert!(peak <= most_bytes as u64, "{peak} bytes, where {most_bytes} are allowed");
}

#[test]
fn ten_megabytes_through_a_capturing_loop() {
    let (re, text) = (regex!(r"^(?:(a)|b)*$"), "ab".repeat(5_000_000));
    within(0, || assert!(re.is_match(&text)));
    within(40 * text.len(), || assert_eq!(re.captures(&text).unwrap().group(1).unwrap().captures().len(), 5_000_000));
}

/// Compiles a piece of a pattern written out a number of times, which is given as a product, and then the rest.
macro_rules! repeated {
    ([$($pieces:literal)*] x 10 $(x $more:tt)*; $($rest:tt)*) => {
        repeated!([$($pieces)* $($pieces)* $($pieces)* $($pieces)* $($pieces)*] x 2 $(x $more)*; $($rest)*)
    };
    ([$($pieces:literal)*] x 2 $(x $more:tt)*; $($rest:tt)*) => {
        repeated!([$($pieces)* $($pieces)*] $(x $more)*; $($rest)*)
    };
    ([$($pieces:literal)*]; $($rest:tt)*) => { regex!($($pieces)* $($rest)*) };
}

#[test]
fn large_patterns() {
    let text = "ab,".repeat(1_000);
    let groups = repeated!([r"(\w+),"] x 10 x 10 x 10;);
    within(100 << 10, || assert_eq!(groups.captures(&text).unwrap().get(1_000).unwrap().range(), 2_997..2_999));
    let limited = repeated!([r"(\w+)\b(?=,)."] x 10 x 10 x 2 x 2;, limits = Limits::new());
    within(100 << 10, || assert_eq!(limited.find(&text).unwrap().unwrap().len(), 1_200));
    let stacked = repeated!([r"(\w+),"] x 10 x 10 x 10; r"(!)?(?:a|b|ab|,)*(?(1001)!|\1;)");
    within(1 << 20, || assert!(stacked.is_match(&(text.clone() + "ab,ab;"))));
}

#[test]
fn a_million_nested_brackets() {
    let re = regex!(r"^(?:(?<open>\()|(?<inside-open>\)))*(?(open)(?!))$");
    let text = "(".repeat(1_000_000) + &")".repeat(1_000_000);
    within(200 * text.len(), || {
        let found = re.captures(&text).unwrap();
        assert_eq!(found.name("inside").unwrap().range(), 1..text.len() - 1);
        assert!(!re.is_match(&text[..text.len() - 1]));
    });
}

#[test]
fn the_memo_takes_memory_in_proportion() {
    let text = "a".repeat(100_000) + "!";
    within(100 * text.len(), || assert!(!regex!(r"^(?:a|aa)+$").is_match(&text)));
    within(400 * text.len(), || assert_eq!(regex!(r"(?=((?:a|aa)+)!)a").captures_iter(&text).count(), 100_000));
}

#[test]
fn the_memo_drops_contexts_as_the_search_moves_on() {
    let text: String = (0..3_000).map(|line| format!("<t{line}abcdefghijklmnop></x>\n")).collect();
    within(6 << 20, || assert!(!regex!(r"<(\w+)(?:\s*\w+=?)*>.*</\1>").is_match(&text)));
}

#[test]
fn a_memory_limit_bounds_the_heap() {
    const LIMIT: usize = 1 << 20;
    let re = regex!(r"^(?:(a)|aa)+(?<=(?:a|aa)*b)", limits = Limits::new().memory(LIMIT));
    for length in [20_000, 1_000_000] {
        let text = "a".repeat(length);
        // A list that grows is briefly held twice.
        within(LIMIT * 3 / 2, || assert_eq!(re.captures(&text).err(), Some(LimitError::Memory)));
    }
}

#[test]
fn a_memory_limit_bounds_replayed_captures() {
    const LIMIT: usize = 8 << 20;
    // The memo finds this match in linear time, but it has two million captures.
    let (re, text) = (regex!(r"(?:(?=(a)*)a)*", limits = Limits::new().memory(LIMIT)), "a".repeat(2_000));
    within(LIMIT * 3 / 2, || assert_eq!(re.captures(&text).err(), Some(LimitError::Memory)));
}

#[test]
fn the_memo_takes_a_few_bits_for_each_position() {
    // Lookaround keeps these from a DFA, and none has a loop that needs the stack.
    let spaces = format!("x{}x", " ".repeat(200_000));
    within(2 * spaces.len(), || assert!(regex!(r"^(?=\s*(.*?)\s*$)").is_match(&spaces)));
    let pairs = "ab".repeat(100_000) + "c";
    within(3 * pairs.len(), || assert_eq!(regex!(r"(?=(?:ab)*c)a").find_iter(&pairs).count(), 100_000));
}

#[test]
fn the_memo_pays_nothing_for_text_that_is_never_read() {
    let re = regex!(r"\G(?=(?:\w+\s?)+:)", limits = Limits::new().steps(20_000).memory(16 << 10));
    let padding = "\n".repeat(1_000_000);
    let text = format!("{padding}one two three four five six seven eight nine ten eleven twelve.{padding}");
    assert_eq!(re.find_at(&text, padding.len()), Ok(None));
}
