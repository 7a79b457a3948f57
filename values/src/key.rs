//! A field's key as words.

/// The words of `invoiceNumber` or `invoice_number`, in lower case.
pub fn words(key: &str) -> Vec<String> {
    let mut parted = String::new();
    for (previous, character) in std::iter::once(' ').chain(key.chars()).zip(key.chars()) {
        parted.extend((character.is_uppercase() && !previous.is_uppercase()).then_some(' '));
        parted.extend(character.to_lowercase());
    }
    let words = parted.split(|it: char| !it.is_alphanumeric());
    words.filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// `invoiceNumber` as `Invoice number`.
pub fn sentence(key: &str) -> String {
    let text = words(key).join(" ");
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}
