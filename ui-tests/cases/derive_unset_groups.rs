use ironrex::FromMatch;

#[derive(FromMatch)]
enum Subtle {
    #[regex(r"(a){0,3}")]
    NoIterations(char),
    #[regex(r"(?!(a))b")]
    NegativeLookahead(char),
    #[regex(r"(a)(?<-1>b)")]
    Popped(char),
    #[regex(r"(a){3}(?<-1>b)*")]
    PoppedInALoop(char),
    #[regex(r"(a)(?=(?<-1>b))")]
    PoppedInLookahead(char),
    #[regex(r"(a)?(?<=(?<-1>b)(?<1>c))")]
    PoppedLastInLookbehind(char),
    #[regex(r"(?(?=(a))a|b)")]
    FailedCondition(char),
    #[regex(r"(a)?(?(1)b|c)")]
    OtherBranch(char),
    #[regex(r"(a)?\1", ecmascript)]
    LenientReference(char),
}

fn main() {}
