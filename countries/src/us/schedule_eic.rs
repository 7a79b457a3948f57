use docschema_spec::build::*;

use super::schedules::schedule;
use super::sources::Compared;
use super::taxpayer::last_four;

pub fn schedule_eic() -> Document {
    schedule(
        "EIC",
        "Earned Income Credit",
        "The children, three at most, for whom a taxpayer claims the earned income \
         credit. The credit itself is on Form 1040",
    )
    .compared_with_direct_file("IRS1040EIC")
    .optional(
        "isSeparatedFromSpouse",
        boolean("True only if the box under the taxpayer's name is marked"),
    )
    .required("children", list_of(child()).about("One element for each filled column"))
}

fn child() -> Field {
    object("One qualifying child")
        .required(
            "name",
            full_name("Line 1: the first and the last name together").label("Child's name"),
        )
        .optional("ssn", us::ssn("the child").label("Child's SSN"))
        .optional("ssnLastFour", last_four("the number on line 2"))
        .optional(
            "birthYear",
            integer("Line 3: the four digits in the boxes")
                .range(1900, 2100)
                .label("Child's year of birth"),
        )
        .optional(
            "isStudent",
            boolean("Line 4a: the answer marked, if any, on being under 24 and in school"),
        )
        .optional(
            "isDisabled",
            boolean("Line 4b: the answer marked, if any, on a permanent and total disability"),
        )
        .optional(
            "relationship",
            text("Line 5: how the child is related to the taxpayer, as written")
                .label("Child's relationship to you"),
        )
        .optional(
            "monthsAtHome",
            integer("Line 6: how long the child lived with the taxpayer in the United States")
                .range(0, 12),
        )
}
