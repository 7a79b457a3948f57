//! The options of the commands that can ask a model.

use std::time::Duration;

use docschema::extract::{Cache, Model, ModelBuilder, ModelName, Options, Provider};
use docschema::store::Embeddings;

use crate::output::Error;

#[derive(clap::Args)]
#[command(next_help_heading = "Model")]
pub struct ModelArgs {
    /// openai:NAME, anthropic:NAME, gemini:NAME or ollama:NAME [default: none, and nothing leaves the machine]
    #[arg(long, value_name = "PROVIDER:NAME")]
    model: Option<ModelName>,
    /// The server's address, such as http://localhost:8080/v1
    #[arg(long, value_name = "URL", requires = "model", verbatim_doc_comment)]
    base_url: Option<String>,
    /// The longest wait for one answer
    #[arg(long, value_name = "SECONDS", default_value_t = 300, value_parser = clap::value_parser!(u64).range(1..=86_400))]
    timeout: u64,
    /// The longest answer
    #[arg(long, value_name = "N")]
    max_tokens: Option<u32>,
    /// Neither read nor write the cache of answers
    #[arg(long)]
    no_cache: bool,
}

#[derive(clap::Args)]
pub struct EmbeddingsArgs {
    /// Meaning too: openai:NAME, ollama:NAME or a Model2Vec folder. Stored texts that lack its vectors are sent to it
    #[arg(long, value_name = "MODEL", env = "DOCSCHEMA_EMBEDDINGS")]
    embeddings: Option<String>,
    /// That model's address, such as http://localhost:8080/v1
    #[arg(
        long,
        value_name = "URL",
        env = "DOCSCHEMA_EMBEDDINGS_URL",
        hide_env_values = true,
        verbatim_doc_comment
    )]
    embeddings_url: Option<String>,
}

impl EmbeddingsArgs {
    pub fn embeddings(&self) -> Result<Option<Embeddings>, Error> {
        let Some(name) = &self.embeddings else { return Ok(None) };
        Ok(Some(match name.parse::<ModelName>() {
            Ok(name) if !matches!(name.provider, Provider::OpenAi | Provider::Ollama) => {
                return Err("--embeddings takes openai:NAME, ollama:NAME or a folder".into());
            }
            Ok(name) => {
                let model = Model::builder(name).environment();
                Embeddings::at(
                    self.embeddings_url
                        .iter()
                        .fold(model, |model, url| model.base_url(url))
                        .build()?,
                )
            }
            Err(_) => Embeddings::in_folder(name.as_ref())?,
        }))
    }
}

#[derive(clap::Args)]
pub struct ReadingArgs {
    #[command(flatten)]
    model: ModelArgs,
    /// The model to try when the first gives nothing valid
    #[arg(long, value_name = "PROVIDER:NAME", requires = "model")]
    fallback_model: Option<ModelName>,
    /// Its address [default: --base-url for the same provider, else the provider's own]
    #[arg(long, value_name = "URL", requires = "fallback_model")]
    fallback_base_url: Option<String>,
    /// How often to send the errors back to a model
    #[arg(long, value_name = "N", default_value_t = 2, value_parser = clap::value_parser!(u32).range(0..=10))]
    retries: u32,
    /// Read scans with Tesseract, and send the model only text
    #[arg(long)]
    ocr: bool,
    /// The most characters in one request [default: 60000, or 12000 for Ollama and --base-url]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(100..))]
    max_chars: Option<u32>,
    /// How many files to work on at once
    #[arg(long, value_name = "N", default_value_t = 4, value_parser = clap::value_parser!(u16).range(1..=256))]
    jobs: u16,
}

impl ModelArgs {
    pub fn model(&self) -> Result<Option<Model>, Error> {
        self.model.clone().map(|name| self.connect(name, self.base_url.clone())).transpose()
    }

    fn connect(&self, name: ModelName, base_url: Option<String>) -> Result<Model, Error> {
        let mut model =
            Model::builder(name).environment().timeout(Duration::from_secs(self.timeout));
        model = base_url.iter().fold(model, |model, url| model.base_url(url));
        model = self.max_tokens.into_iter().fold(model, ModelBuilder::max_tokens);
        if !self.no_cache {
            model = model.cache(Cache::of_user()?);
        }
        Ok(model.build()?)
    }
}

impl ReadingArgs {
    pub fn without_cache(mut self) -> Self {
        self.model.no_cache = true;
        self
    }

    pub fn options(&self) -> Result<Options, Error> {
        let (first, provider) = (&self.model, self.model.model.as_ref().map(|name| name.provider));
        let fallback = self.fallback_model.clone().map(|name| {
            // Another provider's key must not go to this one's address.
            let shared = first.base_url.clone().filter(|_| Some(name.provider) == provider);
            first.connect(name, self.fallback_base_url.clone().or(shared))
        });
        let mut options = Options::default();
        options.models = first.model()?.into_iter().chain(fallback.transpose()?).collect();
        options.retries = self.retries;
        options.prefers_ocr = self.ocr;
        options.max_characters = self.max_chars.map(|it| it as usize);
        options.jobs = self.jobs.into();
        Ok(options)
    }
}
