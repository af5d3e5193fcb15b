//! Prose without meaning: a language's commonest words, then invented ones, drawn by Zipf's law.

use fastrand::Rng;

use super::{pick, records, several};

const VOCABULARY: usize = 8000;

pub struct Language {
    /// Commonest first.
    words: Vec<String>,
    names: &'static str,
    space: &'static str,
    comma: &'static str,
    stops: &'static str,
    quotes: [char; 2],
}

pub fn english(rng: &mut Rng) -> Language {
    let common = "the of and to a in that it was he for on is with as his she at by had not be but from they you this \
        have or one were all we her an which there been their when would so if no said what up out about into them time \
        more only could other some than then now very over know like before people little after never thought through \
        house nothing something morning water without always because between another evening looking question letter \
        window remember together government suddenly understand station information coming walked don't it's river";
    let words = vocabulary(rng, common, |rng| {
        let stem = several(rng, 1..3, "", |rng| {
            let onset = pick(rng, "b c c d f g h l l m m n p p r r s s t t v w br ch cl gr pr qu sh st th tr j k");
            [onset, pick(rng, "a a e e e i i o o u ea ou ar er in on en al or")].concat()
        });
        stem + pick(rng, "s s t t d n l ll r m ck ss nd nt ted red ting ning ly ty tion ment ness ble ve x ze")
    });
    let names = "Margaret Holloway Edmund Pryce London Tobias Wren Clara Ashford Bristol Monday October";
    Language { words, names, space: " ", comma: ",", stops: ". . . . . ? !", quotes: ['"', '"'] }
}

pub fn cyrillic(rng: &mut Rng) -> Language {
    let common = "и в не на я что он с как а то это по но она к у из за так все мы было от его же вы только был ещё \
        когда уже для вот если может время человек теперь потом очень здесь жизнь день дело ничего сказал говорить \
        дом сегодня хорошо город работа вопрос сторона дорога спасибо правительство";
    let words = vocabulary(rng, common, |rng| {
        let stem = several(rng, 1..4, "", |rng| {
            [pick(rng, "б в в г д ж з к л л м н н п р р с с т т х ч ш ст пр"), pick(rng, "а а е е и и о о о у ы я")]
                .concat()
        });
        stem + pick(rng, "л ла ть ть ный ная ние ми х м в т ет ка сти ться")
    });
    let names = "Наталья Воронова Григорий Лебедев Москва Самара Фёдор Ольга Волга";
    Language { words, names, space: " ", comma: ",", stops: ". . . . . ? !", quotes: ['«', '»'] }
}

pub fn cjk(rng: &mut Rng) -> Language {
    let common = "的 了 是 我 在 不 有 他 这 你 我们 一个 说 就 也 人 都 和 要 没有 什么 到 去 会 知道 可以 现在 时候 因为 \
        所以 但是 问题 工作 今天 朋友 已经 事情 地方 学生 喜欢 时间 世界";
    let words = vocabulary(rng, common, |rng| several(rng, 1..3, "", |rng| rng.char('一'..='龥').to_string()));
    let names = "北京 上海 李明华 王小云 长江 图书馆 Linux Wi-Fi";
    Language { words, names, space: "", comma: "，", stops: "。 。 。 。 ？ ！", quotes: ['“', '”'] }
}

fn vocabulary(rng: &mut Rng, common: &str, mut invent: impl FnMut(&mut Rng) -> String) -> Vec<String> {
    let mut words: Vec<_> = common.split_whitespace().map(str::to_owned).collect();
    words.resize_with(VOCABULARY, || invent(rng));
    words
}

impl Language {
    pub fn paragraph(&self, rng: &mut Rng) -> String {
        several(rng, 1..5, self.space, |rng| self.sentence(rng))
    }

    fn sentence(&self, rng: &mut Rng) -> String {
        let words = several(rng, 3..20, self.space, |rng| self.phrase(rng));
        let mut rest = words.trim_end_matches(self.comma).chars();
        let capital: String = rest.next().into_iter().flat_map(char::to_uppercase).collect();
        let sentence = capital + rest.as_str() + pick(rng, self.stops);
        if rng.u32(..8) == 0 { format!("{}{sentence}{}", self.quotes[0], self.quotes[1]) } else { sentence }
    }

    fn phrase(&self, rng: &mut Rng) -> String {
        match rng.u32(..2000) {
            0 => records::email(rng),
            1 => records::url(rng),
            2..6 => format!("${}.{:02}", rng.u32(1..900), rng.u32(..100)),
            6..16 => rng.u32(1..2100).to_string(),
            16..22 => format!("({})", several(rng, 1..5, self.space, |rng| self.word(rng))),
            22..62 => several(rng, 1..3, self.space, |rng| pick(rng, self.names).to_owned()),
            62..200 => self.word(rng) + self.comma,
            _ => self.word(rng),
        }
    }

    fn word(&self, rng: &mut Rng) -> String {
        // A rank whose logarithm is uniform. The shift keeps the first word near the 7% of English "the".
        const SHIFT: f64 = 1.3;
        let rank = SHIFT * (VOCABULARY as f64 / SHIFT).powf(rng.f64()) - SHIFT;
        self.words[rank as usize].clone()
    }
}
