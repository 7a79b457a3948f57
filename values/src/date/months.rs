//! Month names, and the small words around them, in the languages that are written in Latin, Greek
//! or Cyrillic letters.

use std::sync::LazyLock;

use docschema_spec::Locale;
use foldhash::HashSet;

use crate::fold::plain as fold;

/// Twelve months a row. A `|` parts the forms of one month; abbreviations are found as prefixes.
const MONTHS: [(&str, &str); 33] = [
    ("en", "january february march april may june july august september october november december"),
    ("bg", "януари февруари март април май юни юли август септември октомври ноември декември"),
    ("ca", "gener febrer març abril maig juny juliol agost setembre octubre novembre desembre"),
    (
        "cs",
        "leden|ledna únor|února březen|března duben|dubna květen|května červen|června \
            červenec|července srpen|srpna září říjen|října listopad|listopadu prosinec|prosince",
    ),
    (
        "cy",
        "ionawr chwefror mawrth ebrill mai mehefin gorffennaf awst medi hydref tachwedd rhagfyr",
    ),
    ("da", "januar februar marts april maj juni juli august september oktober november december"),
    (
        "de",
        "januar|jänner februar|feber märz|maerz|mrz april mai juni juli august september oktober \
            november dezember",
    ),
    (
        "el",
        "ιανουάριος|ιανουαρίου φεβρουάριος|φεβρουαρίου μάρτιος|μαρτίου απρίλιος|απριλίου \
            μάιος|μαΐου ιούνιος|ιουνίου ιούλιος|ιουλίου αύγουστος|αυγούστου σεπτέμβριος|σεπτεμβρίου \
            οκτώβριος|οκτωβρίου νοέμβριος|νοεμβρίου δεκέμβριος|δεκεμβρίου",
    ),
    (
        "es",
        "enero febrero marzo abril mayo junio julio agosto septiembre|setiembre octubre noviembre \
            diciembre",
    ),
    (
        "et",
        "jaanuaril veebruaril märtsil aprillil mail juunil juulil augustil septembril|september \
            oktoobril|oktoober novembril|november detsembril|detsember",
    ),
    (
        "eu",
        "urtarrilaren otsailaren martxoaren apirilaren maiatzaren ekainaren uztailaren abuztuaren \
            irailaren urriaren azaroaren abenduaren",
    ),
    (
        "fi",
        "tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesäkuuta heinäkuuta elokuuta \
            syyskuuta lokakuuta marraskuuta joulukuuta",
    ),
    ("fr", "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"),
    (
        "ga",
        "eanáir feabhra márta aibreán bealtaine meitheamh iúil lúnasa meánfómhair \
            deireadhfómhair samhain nollaig",
    ),
    (
        "gl",
        "xaneiro febreiro marzo abril maio xuño xullo agosto setembro outubro novembro decembro",
    ),
    (
        "hr",
        "siječanj|siječnja veljača|veljače ožujak|ožujka travanj|travnja svibanj|svibnja \
            lipanj|lipnja srpanj|srpnja kolovoza rujan|rujna listopada studeni|studenoga prosinac|prosinca",
    ),
    (
        "hu",
        "január február március április május június július augusztus szeptember október november \
            december",
    ),
    ("is", "janúar febrúar mars apríl maí júní júlí ágúst september október nóvember desember"),
    (
        "it",
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    ),
    ("lb", "januar februar mäerz abrëll mee juni juli august september oktober november dezember"),
    (
        "lt",
        "sausis|sausio vasaris|vasario kovas|kovo balandis|balandžio gegužės birželis|birželio \
            liepa|liepos rugpjūtis|rugpjūčio rugsėjis|rugsėjo spalis|spalio lapkritis|lapkričio \
            gruodis|gruodžio",
    ),
    (
        "lv",
        "janvāris februāris marts|martā aprīlis maijs|maijā jūnijs|jūnijā jūlijs|jūlijā \
            augusts|augustā septembris oktobris novembris decembris",
    ),
    ("mt", "jannar frar marzu april mejju ġunju lulju awwissu settembru ottubru novembru diċembru"),
    ("nb", "januar februar mars april mai juni juli august september oktober november desember"),
    (
        "nl",
        "januari februari maart|mrt april mei juni juli augustus september oktober november december",
    ),
    (
        "pl",
        "styczeń|stycznia luty|lutego marzec|marca kwiecień|kwietnia maja czerwiec|czerwca \
            lipiec|lipca sierpień|sierpnia wrzesień|września października listopada grudzień|grudnia",
    ),
    (
        "pt",
        "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    ),
    (
        "rm",
        "schaner favrer mars avrigl matg zercladur fanadur avust settember october november december",
    ),
    (
        "ro",
        "ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie \
            decembrie",
    ),
    (
        "sk",
        "januára februára marec|marca apríla mája júna júla augusta september|septembra \
            október|októbra november|novembra december|decembra",
    ),
    (
        "sl",
        "januarja februarja marec|marca aprila maja junija julija avgusta september|septembra \
            oktober|oktobra november|novembra december|decembra",
    ),
    ("sv", "januari februari mars april maj juni juli augusti september oktober november december"),
    ("tr", "ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık"),
];

const ROMAN: [&str; 12] =
    ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

/// Articles, ordinal endings, words for "year" and "day", and weekdays.
const FILLERS: &str = "of the st nd rd th de del d da di il li le er o deg am den dem ta tal g r roku m \
    gada a ko eko day monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat \
    sun lunedi martedi mercoledi giovedi venerdi sabato domenica montag dienstag mittwoch donnerstag \
    freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miercoles \
    jueves viernes sabado domingo maandag dinsdag woensdag donderdag vrijdag zaterdag zondag";

/// Folded name, language and month, in the order of the names.
static FORMS: LazyLock<Vec<(String, &str, u32)>> = LazyLock::new(|| {
    let row = |&(language, months): &(&'static str, &'static str)| {
        (1..).zip(months.split_whitespace()).flat_map(move |(month, forms)| {
            forms.split('|').map(move |form| (fold(form), language, month))
        })
    };
    let mut forms: Vec<_> = MONTHS.iter().flat_map(row).collect();
    forms.sort_unstable();
    forms
});

/// A test on a language and one of its month names.
type FormTest<'a> = &'a dyn Fn(&str, &str) -> bool;

pub(super) fn is_filler(word: &str) -> bool {
    static ALL: LazyLock<HashSet<&str>> = LazyLock::new(|| FILLERS.split_whitespace().collect());
    ALL.contains(word)
}

/// Whether a folded word is the full name of a weekday, which is the only long kind of filler.
pub fn is_weekday(word: &str) -> bool {
    word.len() > 4 && is_filler(word)
}

/// The month of a folded word. The locale's languages are asked first, since `listopad` is
/// October in Croatia and November in Poland.
pub(super) fn month_named(word: &str, locale: &Locale) -> Option<u32> {
    if let Some((month, _)) = (1..).zip(ROMAN).find(|(_, numeral)| *numeral == word) {
        return Some(month);
    }
    let is_local = |language: &str| locale.languages.iter().any(|own| own == language);
    let is_prefix = |form: &str| word.len() >= 3 && form.starts_with(word);
    // Finnish `marraskuu` must not make an English `Mar` doubtful.
    let is_english =
        |language: &str, form: &str| language == "en" && word.len() == 3 && is_prefix(form);
    let tests: [FormTest<'_>; 4] = [
        &|language, form| is_local(language) && form == word,
        &is_english,
        &|language, form| is_local(language) && is_prefix(form),
        &|_, form| is_prefix(form),
    ];
    let from = &FORMS[FORMS.partition_point(|form| form.0.as_str() < word)..];
    let forms = &from[..from.partition_point(|form| form.0.starts_with(word))];
    let months_by = |test: FormTest<'_>| -> Vec<u32> {
        forms.iter().filter(|form| test(form.1, &form.0)).map(|form| form.2).collect()
    };
    let months = tests.into_iter().map(months_by).find(|months| !months.is_empty())?;
    months.iter().all(|month| *month == months[0]).then(|| months[0])
}

/// Every month, in any language, whose name starts with a folded word of three letters or more.
pub(super) fn months_starting_with(word: &str) -> Vec<u32> {
    let forms = FORMS.iter().filter(|form| word.len() >= 3 && form.0.starts_with(word));
    forms.map(|form| form.2).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::date::scripts;

    #[test]
    fn every_language_of_every_country_has_its_twelve_months() {
        for locale in Locale::countries().filter_map(Locale::of) {
            for language in locale.languages.iter().map(|it| if it == "nn" { "nb" } else { it }) {
                // Japanese numbers its months.
                if language == "ja" || scripts::MONTHS.iter().any(|row| row.0 == language) {
                    continue;
                }
                let (_, months) = MONTHS.iter().find(|row| row.0 == language).unwrap();
                assert_eq!(months.split_whitespace().count(), 12, "{language}");
                for (month, forms) in (1..).zip(months.split_whitespace()) {
                    for form in forms.split('|') {
                        assert_eq!(
                            month_named(&fold(&form.to_uppercase()), &locale),
                            Some(month),
                            "{form}"
                        );
                    }
                }
            }
        }
    }
}
