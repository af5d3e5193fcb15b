//! Any pattern, in either flavour and under any options, gives errors or code that parses as Rust.

#![no_main]

use ironrex_compiler::resolve::Encoding;
use ironrex_compiler::{Options, analyse, compat, compile, explain};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((switches, source)) = input.split_first_chunk() else { return };
    let (switches, source) = (u16::from_le_bytes(*switches), String::from_utf8_lossy(source));
    let is_set = |bit: usize| switches >> bit & 1 != 0;
    let (bytes, metered, explained) = (is_set(15), is_set(14), is_set(13));
    let mut options = Options { encoding: if bytes { Encoding::Bytes } else { Encoding::Utf8 }, ..Options::default() };
    for (bit, name) in Options::SWITCHES.into_iter().enumerate() {
        *options.switch(name).expect("it is a switch") = is_set(bit);
    }
    let is_compat = is_set(12);
    let pattern = if is_compat {
        compat::analyse(&source, &options).map(|analysis| analysis.pattern)
    } else {
        analyse(&source, &options).map(|analysis| analysis.pattern)
    };
    match pattern {
        Ok(pattern) => {
            let code = compile(&pattern, &source, metered).items;
            if let Err(error) = syn::parse_file(&code) {
                panic!("{source:?} with {options:?}: {error}");
            }
            assert!(is_compat || !explained || explain(&source, &options, metered).is_some());
        }
        Err(errors) => assert!(!errors.is_empty() && errors.iter().all(|error| !error.render(&source).is_empty())),
    }
});
