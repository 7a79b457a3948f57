//! Digits with the marks for thousands and decimals between them.

/// What a run of digits and marks stands for, as JSON numbers without a sign.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Figure {
    /// It has one reading, with as many decimals as were printed.
    Sure(String),
    /// A lone mark stands before three digits, as in `1.250`.
    Either {
        /// That mark.
        mark: char,
        /// The reading in which it parts thousands.
        grouped: String,
        /// The reading in which it parts decimals.
        decimal: String,
    },
}

fn is_mark(character: char) -> bool {
    !character.is_ascii_digit()
}

fn is_first_group(digits: &str) -> bool {
    (1..=3).contains(&digits.len()) && !digits.starts_with('0')
}

impl Figure {
    /// `is_whole` when a dash after it says that it has no decimals.
    pub(super) fn read(figure: &str, is_whole: bool) -> Option<Self> {
        let lone_last = figure.rfind(is_mark).filter(|&at| {
            figure[at..].starts_with(['.', ',']) && !figure[..at].contains(&figure[at..=at])
        });
        let Some(at) = lone_last else { return ungrouped(figure).map(Self::Sure) };
        let (whole, decimals) = (&figure[..at], &figure[at + 1..]);
        if decimals.len() == 3 && is_first_group(whole) && !whole.contains(is_mark) {
            let (grouped, decimal) = (format!("{whole}{decimals}"), format!("{whole}.{decimals}"));
            let mark = char::from(figure.as_bytes()[at]);
            return Some(if is_whole {
                Self::Sure(grouped)
            } else {
                Self::Either { mark, grouped, decimal }
            });
        }
        ungrouped(whole)
            .filter(|_| !is_whole)
            .map(|whole| Self::Sure(format!("{whole}.{decimals}")))
    }

    /// The number of its decimals, if that is sure.
    pub fn decimals(&self) -> Option<usize> {
        let Self::Sure(digits) = self else { return None };
        Some(digits.split_once('.').map_or(0, |(_, decimals)| decimals.len()))
    }
}

/// A whole number without its marks and leading zeros, if the marks part thousands.
fn ungrouped(whole: &str) -> Option<String> {
    let mut marks = whole.chars().filter(|&character| is_mark(character));
    if let Some(mark) = marks.next() {
        let groups: Vec<&str> = whole.split(mark).collect();
        let are_all = |groups: &[&str], len| groups.iter().all(|group| group.len() == len);
        let (middle, last) = groups[1..].split_at(groups.len() - 2);
        // India parts lakhs and crores, which have two digits each.
        let is_indian = mark == ',' && groups[0].len() <= 2 && are_all(middle, 2);
        let is_grouped = ((mark.is_whitespace() && !mark.is_control()) || ".,'’`".contains(mark))
            && marks.all(|other| other == mark)
            && is_first_group(groups[0])
            && (are_all(middle, 3) || is_indian)
            && are_all(last, 3);
        is_grouped.then_some(())?;
    }
    let digits = whole.replace(is_mark, "");
    Some(Some(digits.trim_start_matches('0')).filter(|it| !it.is_empty()).unwrap_or("0").into())
}
