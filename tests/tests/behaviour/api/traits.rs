//! The traits that users may rely on. A private field can take an automatic one away unnoticed.

use std::error::Error;
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;

use ironrex::iter::{Captures, CapturesIter, ExtractIter, FindIter, Groups, Limited, Split};
use ironrex::{
    Capture, ExtractError, Group, LimitError, LimitedRegex, Limits, Match, NoExpand, Regex, Template, bytes,
};

fn ordinary<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
fn copied<T: Copy>() {}
fn error<T: Error + Eq + 'static>() {}

/// This test fails by not compiling.
#[test]
fn public_types_keep_their_traits() {
    type Handles<'a> = (Regex, LimitedRegex, Limits, Template, NoExpand<'a>, Capture<'a>, Group<'a, 'a>);
    type ByteHandles<'a> = (bytes::Regex, bytes::LimitedRegex, bytes::NoExpand<'a>, bytes::Capture<'a>);
    copied::<(Handles, ByteHandles)>();
    ordinary::<(Handles, ByteHandles, Match, bytes::Match, ExtractError, LimitError)>();
    ordinary::<(FindIter, CapturesIter, Split, Limited<Split>, Groups, Captures, ExtractIter<Rc<u8>>)>();
    error::<ExtractError>();
    error::<LimitError>();
}
