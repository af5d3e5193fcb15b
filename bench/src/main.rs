//! The benchmark's command line.

fn main() -> std::process::ExitCode {
    ironrex_bench::main()
}
