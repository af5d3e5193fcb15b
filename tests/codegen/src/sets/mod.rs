//! Holds sets against a loop over their patterns, and those in the regex crate's flavour against its `RegexSet`.

pub mod generate;

use std::fmt;

use fastrand::Rng;
use ironrex::__private::{Member, SetProgram, Waiting};
use ironrex::{Regex, RegexSet, Text, bytes, compat};
use ironrex_compiler::resolve::{Encoding, Pattern};

use crate::texts::{Texts, encode, quoted};

/// A compiled set, and its options as written.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Case {
    Str(RegexSet, &'static str),
    Bytes(bytes::RegexSet, &'static str),
    CompatStr(&'static compat::RegexSet, &'static str),
    CompatBytes(&'static compat::bytes::RegexSet, &'static str),
}

/// What was checked, and what was wrong.
#[derive(Default)]
pub struct Report {
    /// At most one for each set.
    pub faults: Vec<String>,
    /// Sets that have a hash table.
    pub hashed: usize,
    /// Pairs of a pattern and a text that it matches.
    pub matched: usize,
    /// Other pairs.
    pub unmatched: usize,
}

/// Checks each case on random texts, as compiled and with a scan that never gives way to the loop.
pub fn check_all(cases: &[Case], seed: u64) -> Report {
    let mut report = Report::default();
    for (case, seed) in cases.iter().zip(seed << 16..) {
        let (program, patterns) = (case.program(), case.patterns());
        report.hashed += usize::from(program.literals.is_some());
        let (programs, peer) = ([program, always_scanning(program)], Peer::new(case));
        let outcome = texts(&patterns, seed).iter().try_for_each(|text| {
            let matched = match case {
                Case::Str(set, _) => check(programs, set.iter().as_slice(), as_str(text), None),
                Case::Bytes(set, _) => check(programs, set.iter().as_slice(), text, None),
                Case::CompatStr(..) => check(programs, &as_run(program), as_str(text), peer.as_ref()),
                Case::CompatBytes(..) => check(programs, &as_run(program), &text[..], peer.as_ref()),
            };
            let matched = matched.map_err(|fault| format!("{case:?} on {}: {fault}", quoted(text)))?;
            (report.matched, report.unmatched) =
                (report.matched + matched, report.unmatched + patterns.len() - matched);
            Ok(())
        });
        report.faults.extend(outcome.err());
    }
    report
}

/// How many patterns match, if all agree on which.
fn check<T: Text + ?Sized>(
    programs: [&'static SetProgram; 2],
    own: &[Regex<T>],
    text: &T,
    peer: Option<&Peer>,
) -> Result<usize, String> {
    let looped: Vec<_> = (0..own.len()).filter(|&index| own[index].is_match(text)).collect();
    for program in programs {
        let set = RegexSet::<T>::__new(program, &[]);
        same("matches", &set.matches(text).iter().collect(), &looped)?;
        same("first", &set.first(text), &looped.first().copied())?;
        same("is_match", &set.is_match(text), &!looped.is_empty())?;
    }
    let (set, bytes) = (compat::RegexSet::<T>::__new(programs[1], &[]), text.as_ref());
    for (peer, start) in peer.into_iter().flat_map(|peer| [(peer, 0), (peer, bytes.len().min(1 + bytes.len() / 3))]) {
        let all = set.matches_at(text, start);
        let ours = all.iter().filter(|index| peer.indexes.contains(index)).collect();
        same(&format!("matches_at({start})"), &ours, &peer.matches_at(bytes, start))?;
        same(&format!("is_match_at({start})"), &set.is_match_at(text, start), &all.matched_any())?;
    }
    Ok(looped.len())
}

/// The patterns as the set runs them, for the flavour whose sets do not give out their own.
fn as_run<T: Text + ?Sized>(program: &SetProgram) -> Vec<Regex<T>> {
    program.members.iter().map(|member| Regex::__new(member.0)).collect()
}

fn same<T: PartialEq + fmt::Debug>(question: &str, ours: &T, theirs: &T) -> Result<(), String> {
    if ours == theirs { Ok(()) } else { Err(format!("{question}: expected {theirs:?}, got {ours:?}")) }
}

fn as_str(text: &[u8]) -> &str {
    str::from_utf8(text).expect("the text is UTF-8")
}

/// The same set, whose patterns' own searches seem too slow to fall back on. Leaks a few words for each.
fn always_scanning(program: &SetProgram) -> &'static SetProgram {
    let members = program.members.iter().map(|&Member(program, conditions, _)| Member(program, conditions, u16::MAX));
    let waiting = Waiting { count: 1 << 20, cost: 1 << 20 };
    Box::leak(Box::new(SetProgram { members: members.collect::<Vec<_>>().leak(), waiting, ..*program }))
}

/// For each pattern, texts that match it or nearly do: alone, beside another's, across the end of a scan's window,
/// and a window before another's.
fn texts(patterns: &[Pattern], seed: u64) -> Vec<Vec<u8>> {
    let (mut rng, mut texts) = (Rng::with_seed(seed), vec![Vec::new()]);
    let is_linear = patterns.iter().all(Pattern::is_linear);
    for pattern in patterns {
        let mut source = Texts::new(pattern, rng.u64(..));
        for round in 0..8 {
            let (piece, other) = (encode(&source.piece(), pattern.encoding), &texts[rng.usize(..texts.len())]);
            let window = if rng.u32(..4) == 0 { 8192 } else { 1024 };
            let text = match round {
                0 if is_linear && rng.u32(..patterns.len() as u32) < 4 => {
                    [vec![b'\n'; window - rng.usize(..=piece.len().min(window))], piece].concat()
                }
                2 if is_linear && rng.u32(..patterns.len() as u32) < 4 => {
                    [&piece[..], &vec![b' '; window + rng.usize(..window)], other].concat()
                }
                1 => [vec![b' '; rng.usize(..140)], piece].concat(),
                3 if other.len() < 100 || is_linear => [&piece[..], other].concat(),
                _ => piece,
            };
            texts.push(text);
        }
    }
    texts.sort_by_key(Vec::len);
    texts
}

impl Case {
    fn program(&self) -> &'static SetProgram {
        match self {
            Self::Str(set, _) => set.__program(),
            Self::Bytes(set, _) => set.__program(),
            Self::CompatStr(set, _) => set.__program(),
            Self::CompatBytes(set, _) => set.__program(),
        }
    }

    fn patterns(&self) -> Vec<Pattern> {
        let (Self::Str(_, given) | Self::Bytes(_, given) | Self::CompatStr(_, given) | Self::CompatBytes(_, given)) =
            self;
        let options = crate::generate::options(given, matches!(self, Self::Bytes(..) | Self::CompatBytes(..)));
        let analyse = |member: &Member| match self {
            Self::Str(..) | Self::Bytes(..) => {
                ironrex_compiler::analyse(member.0.pattern, &options).map(|it| it.pattern)
            }
            _ => ironrex_compiler::compat::analyse(member.0.pattern, &options).map(|it| it.pattern),
        };
        self.program().members.iter().map(|member| analyse(member).expect("it compiled")).collect()
    }
}

/// The regex crate's set of those patterns that it takes.
struct Peer {
    indexes: Vec<usize>,
    set: PeerSet,
}

enum PeerSet {
    Str(regex::RegexSet),
    Bytes(regex::bytes::RegexSet),
}

impl Peer {
    fn new(case: &Case) -> Option<Self> {
        const ROOM: usize = 1 << 30;
        let (patterns, encoding) = match case {
            Case::CompatStr(set, _) => (set.patterns(), Encoding::Utf8),
            Case::CompatBytes(set, _) => (set.patterns(), Encoding::Bytes),
            Case::Str(..) | Case::Bytes(..) => return None,
        };
        let build = |indexes: &[usize]| {
            let sources = indexes.iter().map(|&index| patterns[index]);
            match encoding {
                Encoding::Utf8 => regex::RegexSetBuilder::new(sources).size_limit(ROOM).build().map(PeerSet::Str),
                Encoding::Bytes => {
                    regex::bytes::RegexSetBuilder::new(sources).size_limit(ROOM).build().map(PeerSet::Bytes)
                }
            }
        };
        let indexes: Vec<_> = (0..patterns.len()).filter(|&index| build(&[index]).is_ok()).collect();
        Some(Self { set: build(&indexes).expect("it takes each of them"), indexes })
    }

    fn matches_at(&self, text: &[u8], start: usize) -> Vec<usize> {
        match &self.set {
            PeerSet::Str(set) => {
                let text = as_str(text);
                let start = (start..).find(|&at| text.is_char_boundary(at)).expect("the end is one");
                set.matches_at(text, start).iter().map(|index| self.indexes[index]).collect()
            }
            PeerSet::Bytes(set) => set.matches_at(text, start).iter().map(|index| self.indexes[index]).collect(),
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { faults, hashed, matched, unmatched } = self;
        faults.iter().try_for_each(|fault| writeln!(f, "FAULT {fault}"))?;
        write!(f, "{hashed} sets with a hash table; {matched} times a pattern matched a text, {unmatched} times not")
    }
}
