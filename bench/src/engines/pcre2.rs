//! PCRE2 through `pcre2_jit_match`, its fastest entry. The `pcre2` crate would handicap it: that checks the text's
//! UTF-8 on every call, or compiles slower code that tolerates bad UTF-8.

use std::ffi::CStr;
use std::ops::Range;
use std::ptr::null_mut;
use std::slice;

use pcre2_sys::*;

use super::{Answer, Engine, Job, Searcher, Task};
use crate::Result;

const JIT_STACK: usize = 64 << 20;

pub fn version() -> String {
    let mut buffer = [0u8; 64];
    // SAFETY: PCRE2 writes at most 24 bytes here.
    unsafe { pcre2_config_8(PCRE2_CONFIG_VERSION, buffer.as_mut_ptr().cast()) };
    let text = CStr::from_bytes_until_nul(&buffer).unwrap_or_default().to_string_lossy();
    text.split(' ').next().unwrap_or_default().to_owned()
}

fn checked(status: i32) -> Result<usize> {
    usize::try_from(status).map_err(|_| format!("PCRE2 error {status}").into())
}

/// A pattern that has been through the JIT.
pub struct Code(*mut pcre2_code_8);

// SAFETY: matching only reads the compiled code.
unsafe impl Sync for Code {}

impl Code {
    pub fn new(pattern: &str) -> Result<Self> {
        let (mut error, mut offset) = (0, 0);
        let options = PCRE2_UTF | PCRE2_UCP;
        // SAFETY: the pointer and the length are those of one string, and the context is optional.
        let code = Self(unsafe {
            pcre2_compile_8(pattern.as_ptr(), pattern.len(), options, &mut error, &mut offset, null_mut())
        });
        // SAFETY: the code is valid, or else null, for which PCRE2 returns an error.
        checked(unsafe { pcre2_jit_compile_8(code.0, PCRE2_JIT_COMPLETE) })?;
        Ok(code)
    }
}

impl Drop for Code {
    fn drop(&mut self) {
        // SAFETY: nothing borrows the code any more, and null is allowed.
        unsafe { pcre2_code_free_8(self.0) }
    }
}

impl Engine for Code {
    fn job<'a>(&'a self, task: Task, text: &'a str) -> Job<'a> {
        Scratch::new(self).into_job(task, text)
    }
}

/// What one thread needs to match. It owns its pointers, none of which is null.
struct Scratch<'c> {
    code: &'c Code,
    data: *mut pcre2_match_data_8,
    context: *mut pcre2_match_context_8,
    stack: *mut pcre2_jit_stack_8,
    groups: usize,
}

impl<'c> Scratch<'c> {
    fn new(code: &'c Code) -> Self {
        // SAFETY: the code is valid, the allocators are optional, and the results are checked before use.
        unsafe {
            let data = pcre2_match_data_create_from_pattern_8(code.0, null_mut());
            let context = pcre2_match_context_create_8(null_mut());
            let stack = pcre2_jit_stack_create_8(32 << 10, JIT_STACK, null_mut());
            assert!(!data.is_null() && !context.is_null() && !stack.is_null(), "out of memory");
            pcre2_jit_stack_assign_8(context, None, stack.cast());
            Self { code, data, context, stack, groups: pcre2_get_ovector_count_8(data) as usize }
        }
    }

    /// Calls `each` with the groups, as pairs of offsets, of the first `most` matches.
    fn search(&mut self, text: &str, most: usize, mut each: impl FnMut(&[[usize; 2]])) -> Result<()> {
        let mut start = 0;
        for _ in 0..most {
            // SAFETY: the text is UTF-8, and `start` is a character boundary.
            let status =
                unsafe { pcre2_jit_match_8(self.code.0, text.as_ptr(), text.len(), start, 0, self.data, self.context) };
            if status == PCRE2_ERROR_NOMATCH {
                break;
            }
            checked(status)?;
            // SAFETY: a match fills in a pair for each of the pattern's groups.
            let groups: &[[usize; 2]] =
                unsafe { slice::from_raw_parts(pcre2_get_ovector_pointer_8(self.data).cast(), self.groups) };
            each(groups);
            start = groups[0][1];
            if start == groups[0][0] {
                let Some(next) = text[start..].chars().next() else { break };
                start += next.len_utf8();
            }
        }
        Ok(())
    }
}

impl Drop for Scratch<'_> {
    fn drop(&mut self) {
        // SAFETY: this is their only owner.
        unsafe {
            pcre2_match_data_free_8(self.data);
            pcre2_match_context_free_8(self.context);
            pcre2_jit_stack_free_8(self.stack);
        }
    }
}

fn span([start, end]: [usize; 2]) -> Option<Range<usize>> {
    (start != PCRE2_UNSET).then_some(start..end)
}

impl Searcher for Scratch<'_> {
    fn is_match(&mut self, text: &str) -> Result<bool> {
        let mut found = false;
        self.search(text, 1, |_| found = true)?;
        Ok(found)
    }

    fn find_all(&mut self, text: &str, answer: &mut Answer) -> Result<()> {
        self.search(text, usize::MAX, |groups| answer.add_found(groups[0][0]..groups[0][1]))
    }

    fn captures(&mut self, text: &str, most: usize, answer: &mut Answer) -> Result<()> {
        self.search(text, most, |groups| groups.iter().for_each(|&group| answer.add(span(group))))
    }

    /// `pcre2_substitute` takes the slow way into the JIT, so this expands `${1}` to `${9}` itself.
    fn replace_all(&mut self, text: &str, template: &str) -> Result<String> {
        let mut pieces = template.split("${");
        let head = pieces.next().unwrap_or_default();
        let tail = pieces.map(|piece| Ok((piece[..1].parse()?, &piece[2..]))).collect::<Result<Vec<(usize, _)>>>()?;
        let (mut replaced, mut copied) = (String::with_capacity(text.len()), 0);
        self.search(text, usize::MAX, |groups| {
            replaced.extend([&text[copied..groups[0][0]], head]);
            for &(group, literal) in &tail {
                replaced.extend([&text[span(groups[group]).unwrap_or_default()], literal]);
            }
            copied = groups[0][1];
        })?;
        Ok(replaced + &text[copied..])
    }
}
