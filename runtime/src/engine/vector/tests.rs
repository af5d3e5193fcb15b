//! Every scan, with every filter and every instruction set, beside the portable path and a naive one.

use alloc::vec::Vec;

use super::scans::{First, Last, Nearby, Scan};
use super::{Filter, LongRun, NOWHERE, target};
use crate::engine::class::Members;
use crate::engine::stops::AnyOf;
use crate::engine::{Class, Cursor, Probe, RareBytes, Teddy, TeddyMask};

/// Enough for the widest vectors to enter their unrolled loop and leave it again.
const LONGEST: usize = 4 * 64 + 8;
const ALIGNMENTS: usize = 64;

/// Texts are cut from a larger buffer, so a scan that reads past an end finds something there.
#[repr(align(64))]
struct Buffer([u8; ALIGNMENTS + LONGEST + 64]);

/// The answer of each path without vectors, then of each instruction set.
fn answers(scan: impl Scan, text: &[u8], from: usize) -> Vec<usize> {
    #[cfg(all(target_arch = "x86_64", not(ironrex_vectors = "none")))]
    let with_sets = target::Level::all().map(|level| level.run(scan, text, from));
    #[cfg(not(all(target_arch = "x86_64", not(ironrex_vectors = "none"))))]
    let with_sets = [target::run(scan, text, from)];
    [scan.one_by_one(text, from), scan.portably(text, from)].into_iter().chain(with_sets).collect()
}

#[track_caller]
fn assert_gives(scan: impl Scan, text: &[u8], from: usize, expected: usize) {
    let answers = answers(scan, text, from);
    assert!(answers.iter().all(|&answer| answer == expected), "{answers:?}, not {expected}, from {from} in {text:?}");
}

/// Calls `check` with texts and starts. The texts are `filler` but for a few copies of `needle`.
fn for_each_text(needle: &[u8], filler: u8, check: impl Fn(&[u8], usize)) {
    let with_text = |alignment: usize, length: usize, places: &[usize], starts: &mut dyn Iterator<Item = usize>| {
        let mut buffer = Buffer(core::array::from_fn(|index| needle[index % needle.len()]));
        buffer.0[alignment..][..length].fill(filler);
        for place in places {
            buffer.0[alignment + place..][..needle.len()].copy_from_slice(needle);
        }
        starts.for_each(|from| check(&buffer.0[alignment..][..length], from));
    };
    // Every length and every start, even past the end.
    for length in 0..=LONGEST {
        let places = [length * 7 % 61 % (length + 1), length.saturating_sub(length % 13)];
        with_text(length * 5 % ALIGNMENTS, length, &places[..length % 3], &mut (0..length + 2));
    }
    // Every alignment and every place.
    for alignment in 0..ALIGNMENTS {
        for place in 0..=LONGEST {
            with_text(alignment, LONGEST, &[place], &mut [place % 3].into_iter());
        }
    }
}

/// Checks [`First`] against `begins`, which says whether the rest of a text begins with what `filter` wants.
fn check_first<const N: usize>(filter: impl Filter<N> + Copy, needle: &[u8], begins: impl Fn(&[u8]) -> bool) {
    assert!(begins(needle));
    let check = |text: &[u8], from: usize| {
        assert_gives(First(filter), text, from, (from..text.len()).find(|&at| begins(&text[at..])).unwrap_or(NOWHERE));
    };
    for_each_text(needle, b'.', check);
    // Every value of every byte.
    for (offset, byte) in (0..needle.len()).flat_map(|offset| (0..=255).map(move |byte| (offset, byte))) {
        let mut text = [b'.'; 96];
        text[40..][..needle.len()].copy_from_slice(needle);
        text[40 + offset] = byte;
        check(&text, 0);
    }
}

/// Checks the scans that take a filter of one byte.
fn check_bytes(filter: impl Filter<1> + Copy, needle: u8, filler: u8, wants: impl Fn(u8) -> bool) {
    assert!(wants(needle) && !wants(filler));
    let check = |text: &[u8], from: usize| {
        let wanted = || (from..text.len()).filter(|&at| wants(text[at]));
        let first = wanted().next().unwrap_or(NOWHERE);
        assert_gives(First(filter), text, from, first);
        assert_gives(Nearby(filter), text, from, first.min(text.len()));
        assert_gives(Last(filter), text, from, wanted().next_back().unwrap_or(NOWHERE));
    };
    for_each_text(&[needle], filler, check);
    for byte in 0..=255 {
        check(&[&[filler; 70][..], &[byte], &[filler; 70]].concat(), 60);
    }
}

/// Has members in both halves of the table, among them all the bytes of `é` and `中`.
fn is_member(byte: u8) -> bool {
    matches!(byte, 0 | b'a'..=b'k' | 0x7F | 0xA0..=0xC3 | 0xE4 | 0xFF)
}

fn class() -> Class {
    let (mut table, mut nibbles) = ([b'.'; 256], [[0; 16]; 2]);
    for byte in (0..=255).filter(|&byte| is_member(byte)) {
        table[usize::from(byte)] = b'1';
        nibbles[usize::from(byte >> 7)][usize::from(byte & 15)] |= 1 << (byte >> 4 & 7);
    }
    Class::new(&table, &nibbles[0], &nibbles[1], &[])
}

/// A probe that allows one byte for each bucket.
fn teddy_mask(offset: u8, bytes: &[u8]) -> TeddyMask {
    let (mut low, mut high) = ([0; 16], [0; 16]);
    for (bucket, byte) in bytes.iter().enumerate() {
        low[usize::from(byte & 15)] |= 1 << bucket;
        high[usize::from(byte >> 4)] |= 1 << bucket;
    }
    TeddyMask(offset, low, high)
}

#[test]
fn members_of_a_class() {
    check_bytes(Members::<true>(&class()), 0xC3, b'.', is_member);
}

#[test]
fn bytes_outside_a_class() {
    check_bytes(Members::<false>(&class()), 0x80, 0, |byte| !is_member(byte));
}

#[test]
fn a_few_stop_bytes() {
    let stops = [b'"', 0, 0xFF];
    check_bytes(AnyOf(stops), 0, b'.', |byte| stops.contains(&byte));
    for_each_text(&[0], b'.', |text, from| {
        let mut cursor = Cursor { text, at: from.min(text.len()) };
        cursor.scan_until(&stops);
        assert_eq!(cursor.at, (from..text.len()).find(|&at| text[at] == 0).unwrap_or(text.len()));
    });
}

#[test]
fn one_probe() {
    // Zero is also what a masked load leaves in the lanes past the end.
    check_bytes(&RareBytes([Probe(0, 0x20, 0x20)]), 0, b'.', |byte| matches!(byte, 0 | b' '));
}

#[test]
fn several_probes() {
    let probes = RareBytes([Probe(5, 0, 0xFF), Probe(0, 0x20, b'q'), Probe(2, 0, b'z')]);
    check_first(&probes, b"Q-z--\xFF", |rest| matches!(rest, [b'q' | b'Q', _, b'z', _, _, 0xFF, ..]));
}

#[test]
fn one_teddy_mask() {
    let bytes = b"aQ\x00\x7F\x80\xFF5\xC3";
    check_bytes(&Teddy([teddy_mask(0, bytes)]), 0xC3, b'.', |byte| bytes.contains(&byte));
}

#[test]
fn several_teddy_masks() {
    let buckets = Teddy([teddy_mask(3, b"x\xFF"), teddy_mask(0, b"ab"), teddy_mask(1, b"\x80c")]);
    check_first(&buckets, b"bc-\xFF", |rest| matches!(rest, [b'a', 0x80, _, b'x', ..] | [b'b', b'c', _, 0xFF, ..]));
}

/// Texts of the bytes of `alphabet`, from nearly all its first byte to an even mix, and a start in each.
fn random_texts(alphabet: &[u8]) -> impl Iterator<Item = (Vec<u8>, usize)> {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..2000).map(move |round| {
        let (length, rarity) = (rng.usize(..=400 >> (round % 5)), 1 << rng.u32(..7));
        let byte = |_| if rng.u32(..rarity) == 0 { alphabet[rng.usize(..alphabet.len())] } else { alphabet[0] };
        ((0..length).map(byte).collect(), rng.usize(..=length / 2))
    })
}

#[test]
fn crowded_texts() {
    let probes = RareBytes([0, 1, 2, 3, 5, 8, 13, 70].map(|offset| Probe(offset, 0x20, b'a')));
    let masks = Teddy([0, 9, 2, 30, 4, 5, 6, 1].map(|offset| teddy_mask(offset, b"ab")));
    let all_are = |rest: &[u8], offsets: [u8; 8], wanted: &dyn Fn(u8) -> bool| {
        offsets.iter().all(|&offset| rest.get(usize::from(offset)).is_some_and(|&byte| wanted(byte)))
    };
    let class = class();
    for (text, from) in [b"abA.", b"b.aa", b".abA"].into_iter().flat_map(|alphabet| random_texts(alphabet)) {
        let first =
            |begins: &dyn Fn(&[u8]) -> bool| (from..text.len()).find(|&at| begins(&text[at..])).unwrap_or(NOWHERE);
        let expected = first(&|rest| all_are(rest, (&probes).offsets(), &|byte| b"aA".contains(&byte)));
        assert_gives(First(&probes), &text, from, expected);
        let expected = first(&|rest| b"ab".iter().any(|&one| all_are(rest, (&masks).offsets(), &|byte| byte == one)));
        assert_gives(First(&masks), &text, from, expected);

        let members = Members::<true>(&class);
        assert_gives(Nearby(members), &text, from, first(&|rest| is_member(rest[0])).min(text.len()));
        assert_gives(
            Last(members),
            &text,
            from,
            (from..text.len()).rfind(|&at| is_member(text[at])).unwrap_or(NOWHERE),
        );
        let expected = first(&|rest| rest.get(..5).is_some_and(|run| run.iter().all(|&byte| is_member(byte))));
        assert_gives(LongRun { members, length: 5, utf8: false }, &text, from, expected);
    }
}

#[test]
fn several_offsets_from_the_right() {
    let probes = RareBytes([Probe(3, 0, b'b'), Probe(0, 0x20, b'a')]);
    let masks = Teddy([teddy_mask(3, b"b"), teddy_mask(0, b"a")]);
    for (text, from) in random_texts(b".aabb") {
        let begins = |at: &usize| matches!(text[*at..], [b'a', _, _, b'b', ..]);
        let last = (from..text.len()).rfind(begins).unwrap_or(NOWHERE);
        assert_gives(Last(&probes), &text, from, last);
        assert_gives(Last(&masks), &text, from, last);
        for length in [4, 7] {
            let end = (0..text.len()).filter(begins).map(|start| start + length).rfind(|&end| end <= from);
            assert_eq!(
                [probes.find_back(&text, from, length), masks.find_back(&text, from, length)],
                [end.unwrap_or(NOWHERE); 2]
            );
        }
    }
}

fn check_long_runs(members: impl Filter<1> + Copy, length: u8, unit: &str, utf8: bool) {
    let begins = |rest: &[u8]| {
        let run = rest.iter().take_while(|&&byte| is_member(byte));
        run.filter(|&&byte| !utf8 || byte & 0xC0 != 0x80).count() >= length.into()
    };
    let (long_run, count) = (LongRun { members, length, utf8 }, usize::from(length));
    // One character too few, then just enough, at every distance from both ends of the text.
    let runs = [unit.repeat(count - 1), unit.repeat(count)].join(".");
    for (before, after) in (0..=130).map(|before| (before, before % 3 * 33)) {
        let text = [".".repeat(before), runs.clone(), ".".repeat(after)].concat().into_bytes();
        for from in [0, before, before + runs.len() - count * unit.len(), before + runs.len() - 1, text.len() + 1] {
            let expected = (from..text.len()).find(|&at| begins(&text[at..])).unwrap_or(NOWHERE);
            if count * unit.len() <= 64 {
                assert_gives(long_run, &text, from, expected);
            } else {
                // A run that fills a block is reported without being counted.
                let answers = answers(long_run, &text, from);
                assert!(answers.iter().all(|answer| (from..=expected).contains(answer)), "{answers:?} in {text:?}");
            }
        }
    }
}

#[test]
fn long_runs() {
    let class = class();
    for length in 1..=32 {
        for (unit, utf8) in [("a", false), ("a", true), ("é", true), ("中", true)] {
            check_long_runs(Members::<true>(&class), length, unit, utf8);
        }
    }
}
