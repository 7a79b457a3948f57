use docschema_spec::build::*;

use super::sources::JSON_RESUME;

pub fn resume() -> Document {
    document("doc-resume", "Résumé / CV")
        .about(
            "A person's own account of their work, education and skills, written to apply for a \
             post. Record what it claims and infer nothing. A cover letter or a reference is \
             another paper",
        )
        .checked_against("JSON Resume: the issuer's schema", &JSON_RESUME.at("schema.json"))
        .required("fullName", full_name("The name at the top, without titles or degrees"))
        .optional("headline", text("The profession or role printed under the name"))
        .optional("email", email("The candidate's own email address; not a referee's"))
        .optional("phone", phone("The candidate's first number, with its country code if printed"))
        .optional("location", text("Where the candidate lives, as exactly as it is printed"))
        .optional(
            "links",
            list_of(text("One web address, as printed"))
                .about("The candidate's profiles, portfolio and own site"),
        )
        .optional(
            "profile",
            text("The opening paragraph about the candidate, word for word")
                .labels(["Profile", "Summary"]),
        )
        .optional(
            "experience",
            list_of(position())
                .about("Every post in the printed order, one element each even at one employer")
                .labels(["Experience", "Employment history"]),
        )
        .optional(
            "education",
            list_of(course())
                .about("Every course of study, in the printed order")
                .label("Education"),
        )
        .optional(
            "volunteering",
            list_of(position())
                .about("Unpaid posts that are listed apart from the others")
                .label("Volunteering"),
        )
        .optional(
            "projects",
            list_of(project())
                .about("Pieces of work that are listed apart from the posts")
                .label("Projects"),
        )
        .optional(
            "skills",
            list_of(text("One skill, tool or method, as it is named"))
                .about("The skills that are listed as such; none deduced from the posts")
                .label("Skills"),
        )
        .optional(
            "languages",
            list_of(language()).about("The human languages that are listed").label("Languages"),
        )
        .optional(
            "certifications",
            list_of(certification())
                .about("Professional certificates and licences; not degrees")
                .label("Certifications"),
        )
        .optional(
            "publications",
            list_of(text("One work, as it is cited")).about("Papers, books and patents"),
        )
        .optional("awards", list_of(text("One prize, as it is named")).about("Prizes and honours"))
        .optional(
            "interests",
            list_of(text("One pastime, as it is named"))
                .about("Hobbies and pursuits")
                .label("Interests"),
        )
        .optional(
            "referees",
            list_of(full_name("One person, without a title"))
                .about("Those who are named as giving a reference")
                .label("References"),
        )
        .optional("workAuthorisation", text("What is said of the right to work or of a visa"))
        .optional("availability", text("What is said of a notice period or an earliest start"))
}

/// A résumé seldom prints a day, and a date field would make a model add one.
fn month_or_year(what: &str) -> Field {
    text(format!("{what}, as printed: a year, or a month and year. Never add a day or a month"))
}

fn position() -> Field {
    object("One post")
        .optional("title", text("What the post was called"))
        .optional("employer", organisation("For whom the work was done; leave it out if freelance"))
        .optional("location", place("Town in which the work was done"))
        .optional("start", month_or_year("When the post began"))
        .optional("end", month_or_year("When the post ended, if it has"))
        .optional("isCurrent", boolean("True only if the post is shown as running to the present"))
        .optional("summary", text("The paragraph about the post before its bullets, word for word"))
        .optional(
            "highlights",
            list_of(text("One bullet or sentence, word for word"))
                .about("The duties and results that are listed under the post"),
        )
}

fn course() -> Field {
    object("One course of study")
        .optional("institution", organisation("The school, college or university"))
        .optional("qualification", text("The degree or diploma, untranslated and as abbreviated"))
        .optional("subject", text("The main field that was studied"))
        .optional("start", month_or_year("When the course began"))
        .optional("end", month_or_year("When the course ended or is expected to"))
        .optional("grade", text("The final mark or class with its scale, not converted"))
        .optional(
            "courses",
            list_of(text("One class, as it is named"))
                .about("The modules that are listed under it"),
        )
}

fn project() -> Field {
    object("One piece of work")
        .required("name", text("What the résumé calls it"))
        .optional("description", text("What is said of it, word for word"))
        .optional("role", text("The part that the candidate had in it"))
        .optional("start", month_or_year("When it began"))
        .optional("end", month_or_year("When it ended, if it has"))
}

fn language() -> Field {
    object("One language")
        .required("name", text("The language, as the résumé names it"))
        .optional("level", text("How well it is known, in the résumé's own words or scale"))
}

fn certification() -> Field {
    object("One certificate or licence")
        .required("name", text("What the credential is called"))
        .optional("issuer", organisation("The body that granted it"))
        .optional("obtained", month_or_year("When it was granted"))
        .optional("expires", month_or_year("When it lapses"))
}
