//! The stable codes of findings and repairs. `docs/codes.md` explains each.

macro_rules! codes {
    ($($name:ident = $code:literal,)*) => {
        $(#[doc = concat!("`", $code, "`")] pub const $name: &str = $code;)*

        /// Every code.
        pub const ALL: &[&str] = &[$($name),*];
    };
}

/// Codes of findings. A rule's findings carry the rule's own code.
pub mod finding {
    codes! {
        API_ERROR = "api-error",
        BLOCKED = "blocked",
        COMPETING_ANSWERS = "competing-answers",
        NO_ANSWER = "no-answer",
        REFUSAL = "refusal",
        SYNTAX = "syntax",
        TRUNCATED = "truncated",
        TOO_DEEP = "too-deep",
        TOO_LARGE = "too-large",
        UNREADABLE_FILE = "unreadable-file",
        UNREAD_PART = "unread-part",
        E_INVOICE_DIFFERS = "e-invoice-differs",
        BAD_RECORD = "bad-record",
        UNKNOWN_DOCUMENT_TYPE = "unknown-document-type",
        ENCODING = "encoding",
        DOUBTFUL_PROSE = "doubtful-prose",
        DUPLICATE_KEY = "duplicate-key",
        DUPLICATE_ID = "duplicate-id",
        UNKNOWN_KEY = "unknown-key",
        EMPTY = "empty",
        REQUIRED = "required",
        PLACEHOLDER = "placeholder",
        NULL_CHOICE = "null-choice",
        TYPE = "type",
        ENUM = "enum",
        PATTERN = "pattern",
        FORMAT = "format",
        RANGE = "range",
        LENGTH = "length",
        SCHEMA = "schema",
        NOT_A_NUMBER = "not-a-number",
        AMBIGUOUS_NUMBER = "ambiguous-number",
        OTHER_CURRENCY = "other-currency",
        UNKNOWN_CURRENCY = "unknown-currency",
        UNLIKELY_YEAR = "unlikely-year",
        BAD_DATE = "bad-date",
        AMBIGUOUS_DATE = "ambiguous-date",
        BAD_IDENTIFIER = "bad-identifier",
        UNVERIFIED_IDENTIFIER = "unverified-identifier",
        RULE_SKIPPED = "rule-skipped",
        NOT_IN_SOURCE = "not-in-source",
        OTHER_LABEL = "other-label",
        PART_OF_VALUE = "part-of-value",
        OTHER_SIGN = "other-sign",
        OTHER_SCALE = "other-scale",
        DOUBLED_ROW = "doubled-row",
        LOST_ROW = "lost-row",
        READINGS_DIFFER = "readings-differ",
        LOW_CONFIDENCE = "low-confidence",
    }
}

/// Codes of repairs.
pub mod repair {
    codes! {
        FENCE = "fence",
        PROSE = "prose",
        REASONING = "reasoning",
        COMMENT = "comment",
        TRAILING_COMMA = "trailing-comma",
        MISSING_COMMA = "missing-comma",
        QUOTES = "quotes",
        UNESCAPED = "unescaped",
        LITERAL = "literal",
        DOUBLE_ENCODED = "double-encoded",
        WRAPPER = "wrapper",
        OTHER_VALUE = "other-value",
        REPEATED_KEY = "repeated-key",
        KEY_SPELLING = "key-spelling",
        ABSENT = "absent",
        LIST = "list",
        STRING = "string",
        TRIMMED = "trimmed",
        NUMBER = "number",
        DATE = "date",
        BOOLEAN = "boolean",
        CHOICE = "choice",
        CURRENCY = "currency",
        COUNTRY = "country",
        IDENTIFIER = "identifier",
    }
}
