//! `--patterns`, through the command line. No time is asserted.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn run(files: &[(&str, impl AsRef<[u8]>)], arguments: &[&str]) -> (Output, String, String) {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR"));
    for (name, contents) in files {
        fs::write(directory.join(name), contents).unwrap();
    }
    let output =
        Command::new(env!("CARGO_BIN_EXE_ironrex-bench")).current_dir(directory).args(arguments).output().unwrap();
    let [out, errors] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8(bytes.clone()).unwrap());
    (output, out, errors)
}

#[test]
fn times_the_patterns_that_compile_and_reports_the_rest() {
    // As Windows saves it. The patterns are plain, wrong, able to match nothing, and read otherwise by the peers.
    let patterns = "\u{FEFF}\"(\\d+)\"\r\n\r\n(unclosed\r\né*\r\n[a-z-[a-y]]\r\n";
    let files = [("mixed.txt", patterns), ("text.txt", "\"12\" and \"3\"\néé-z\n")];
    let (output, out, errors) = run(&files, &["--patterns", "mixed.txt", "--text", "text.txt"]);
    assert!(output.status.success(), "{errors}");
    assert!(errors.contains("mixed.txt:3: left out `(unclosed`: "), "{errors}");

    let section = |name: &str| out.split("## ").find(|section| section.starts_with(name)).expect(name);
    assert!(section("find-all").contains(r#"| line 1 | `"(\d+)"` | 2 |"#), "{out}");
    assert!(section("find-all").contains("| line 4 | `é*` | 1 |"), "{out}");
    assert!(section("test-lines").contains(r#"| line 1 | `"(\d+)"` | 1 |"#), "{out}");
    let differences = section("differences");
    assert!(differences.contains("find-all/line 5: regex disagrees"), "{out}");
    assert!(!differences.contains("line 1") && !differences.contains("line 4"), "{out}");

    // In the same test, since both runs write the same program.
    let files = [("posix.txt", "(?P<n>[[:digit:]]+)\n")];
    let (output, out, errors) = run(&files, &["--patterns", "posix.txt", "--compat", "--text", "text.txt"]);
    assert!(output.status.success(), "{errors}");
    assert!(out.contains("| line 1 | `(?P<n>[[:digit:]]+)` | 2 |") && !out.contains("## differences"), "{out}");
}

#[test]
fn bad_input_is_an_error_that_names_it() {
    let files: [(_, &[u8]); _] = [
        ("blank.txt", b"\n\n"),
        ("one.txt", b"a\n"),
        ("empty.txt", b""),
        ("latin1.txt", b"a\n\xE9\n"),
        ("utf16.txt", b"a\0\n\0"),
    ];
    for (arguments, message) in [
        (&["--patterns", "absent.txt"][..], "absent.txt: "),
        (&["--patterns", "latin1.txt"], "latin1.txt:2: this is not UTF-8"),
        (&["--patterns", "utf16.txt"], "save it as UTF-8"),
        (&["--patterns", "blank.txt"], "blank.txt has no pattern"),
        (&["--patterns", "one.txt", "--text", "empty.txt"], "empty.txt is empty"),
        (&["--patterns", "one.txt", "text.txt"], "name a text with --text"),
        (&["--patterns", "one.txt", "--update-docs"], "--update-docs needs"),
    ] {
        let (output, _, errors) = run(&files, arguments);
        assert!(!output.status.success() && errors.contains(message), "{arguments:?}: {errors}");
    }
}
