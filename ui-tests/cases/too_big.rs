/// Makes the pattern four times as long for each `x`.
macro_rules! grown {
    ($($text:literal)+) => { ironrex::regex!($($text)+) };
    (x $($x:ident)* $($text:literal)+) => { grown!($($x)* $($text)+ $($text)+ $($text)+ $($text)+) };
}

fn main() {
    grown!(x x x "((((");
    grown!(x x x x r"[\uD800-\uDBFF]\uDC00");
    grown!(x x x x x x "sixty-five characters, which 4,096 times over are past the limit.");
}
