use ironrex::{Regex, bytes, regex, template};

const PAIR: Regex = regex!(r"(?<key>\w+)=(?<value>\w+)");
static RAW: bytes::Regex = bytes::regex!(r"(\w)");
const BROKEN: Regex = regex!(r"(?<key>\w+");

fn main() {
    template!(PAIR, "${vaule}");
    template!(PAIR, "$key");
    template!(PAIR, "$USD, $3 and ${4}");
    template!(PAIR, "$10");
    template!(PAIR, "${key");
    template!(PAIR, "$слово, $名前。 and $𠀀");
    template!(RAW, "$1");
    // The pattern's own error is the only one.
    template!(BROKEN, "${key}");
}
