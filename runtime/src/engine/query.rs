//! What a caller asks of a matcher.

use core::mem::ManuallyDrop;

use super::{Exceeded, Meter, Pays, Program, Search};

/// One call, or one whole iterator. Most calls on short texts need no [`Search`], and making one would be much of their
/// cost, so the matcher does when it must.
#[derive(Clone)]
pub struct Query {
    /// Where `\G` matches. An iterator moves it to where each match ended.
    pub origin: usize,
    /// Whether the caller wants more than to know that there is a match. Matchers read it; only `forgo_end` may
    /// change it, as the search has a copy.
    pub needs_end: bool,
    pub(super) needs_groups: bool,
    program: &'static Program,
    /// Dropped by hand, so that ending a query that has none takes one inlined test.
    search: ManuallyDrop<Option<Search>>,
}

impl Query {
    /// Prepares to search with `\G` at `origin`.
    #[inline]
    pub(crate) fn new(program: &'static Program, origin: usize) -> Self {
        Self { origin, needs_end: true, needs_groups: false, program, search: ManuallyDrop::new(None) }
    }

    /// Makes a pattern that was compiled with limits count against `meter`.
    #[inline]
    pub(crate) fn limit(&mut self, meter: Meter) {
        self.account().meter = Some(meter);
    }

    /// For a caller that only wants to know whether there is a match.
    #[inline]
    pub(crate) fn forgo_end(&mut self) {
        self.needs_end = false;
        if let Some(search) = &mut *self.search {
            search.needs_end = false;
        }
    }

    /// Prepares for the search after a match that has led to `reached`.
    #[inline]
    pub(crate) fn go_on_from(&mut self, reached: usize) {
        self.origin = reached;
        if let Some(search) = &mut *self.search {
            search.credit.earn_for_match();
        }
    }

    /// The limit that made a matcher give up, reporting no match.
    pub(crate) fn exceeded(&self) -> Option<Exceeded> {
        self.search.as_ref()?.exceeded()
    }
}

impl Pays for Query {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn account(&mut self) -> &mut Search {
        #[inline(never)]
        fn open<'s>(
            slot: &'s mut Option<Search>,
            program: &Program,
            origin: usize,
            (needs_end, needs_groups): (bool, bool),
        ) -> &'s mut Search {
            let search = slot.get_or_insert_with(|| Search::new(program, origin));
            search.needs_end = needs_end;
            if needs_groups {
                search.credit.want_groups();
            }
            search
        }

        match &mut *self.search {
            Some(search) => search,
            slot => open(slot, self.program, self.origin, (self.needs_end, self.needs_groups)),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn begin(&mut self) -> &mut Search {
        let origin = self.origin;
        let search = self.account();
        search.origin = origin;
        search
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn begun(&self) -> Option<&Search> {
        self.search.as_ref()
    }
}

impl Drop for Query {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn drop(&mut self) {
        #[inline(never)]
        fn free(search: &mut Option<Search>) {
            *search = None;
        }

        if self.search.is_some() {
            free(&mut self.search);
        }
    }
}
