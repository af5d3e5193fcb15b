//! Any replacement template expands without a panic, and alike by every route.

#![no_main]

use ironrex::{Regex, bytes, regex};

const TEXT: &str = "é ab-12 ж c-";
const NAMED: Regex = regex!(r"(?<word>[a-z]+)-(?<12>[0-9])*(x)?");
const NAMED_BYTES: bytes::Regex = bytes::regex!(r"(?<word>[a-z]+)-(?<12>[0-9])*(x)?");
const OTHERS: [Regex; 3] = [regex!(r"(\w)(-)?", ecmascript), regex!(r"(?<é>\w)|", right_to_left), regex!("")];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let as_bytes = NAMED_BYTES.replace_all(TEXT.as_bytes(), input);
    let Ok(template) = str::from_utf8(input) else { return };
    assert_eq!(NAMED.replace_all(TEXT, template).as_bytes(), &*as_bytes);
    for re in OTHERS.into_iter().chain([NAMED]) {
        let one_by_one = re.replace_all_with(TEXT, |found| {
            let mut expanded = String::new();
            found.expand(template, &mut expanded);
            expanded
        });
        assert_eq!(re.replace_all(TEXT, template), one_by_one);
        assert_eq!(re.replace_all(TEXT, template.replace('$', "$$")), re.replace_all_with(TEXT, |_| template));
    }
});
