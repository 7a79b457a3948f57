mod stored;
mod tools;

use std::path::PathBuf;

use docschema::Registry;
use docschema::store::{Location, Store};
use rmcp::model::{
    CallToolRequestParams, CallToolResponse, CallToolResult, ContentBlock, Implementation,
    ListToolsResult, PaginatedRequestParams, ServerCapabilities, ServerConfig,
};
use rmcp::service::RequestContext;
use rmcp::{ErrorData, RoleServer, ServerHandler, ServiceExt};

use crate::models::EmbeddingsArgs;
use crate::output::{Exit, Outcome};
use stored::Stored;

const INSTRUCTIONS: &str = "Schemas for business papers. Find a document type with `list`, get its prompt or schema with \
    `export`, extract, and always pass the result to `validate`. `resolve` links a case's extractions and says which papers are missing.";

/// Serve the library, the checks and a store's search to agents, on standard input and output
#[derive(clap::Args)]
#[command(
    after_help = "The tools read the registry, the store if one is named, and no other file.\n\nExample, in a client's settings:\n  {\"command\": \"docschema\", \"args\": [\"mcp\"]}"
)]
pub struct Args {
    /// Also offer `filters`, `search` and `get`, which only read this store: a folder or a postgres:// URL
    #[arg(long, value_name = "DIR|URL")]
    store: Option<PathBuf>,
    /// Whose documents they read
    #[arg(long, value_name = "NAME", default_value = "default", requires = "store")]
    tenant: String,
    #[command(flatten)]
    embeddings: EmbeddingsArgs,
}

struct Server(Registry, Option<Stored>);

impl ServerHandler for Server {
    fn get_info(&self) -> ServerConfig {
        ServerConfig::new(ServerCapabilities::builder().enable_tools().build())
            .with_server_info(Implementation::new("docschema", env!("CARGO_PKG_VERSION")))
            .with_instructions(INSTRUCTIONS)
    }

    async fn list_tools(
        &self,
        _: Option<PaginatedRequestParams>,
        _: RequestContext<RoleServer>,
    ) -> Result<ListToolsResult, ErrorData> {
        let of_store = self.1.iter().flat_map(|_| stored::all());
        Ok(ListToolsResult::with_all_items(tools::all().into_iter().chain(of_store).collect()))
    }

    async fn call_tool(
        &self,
        request: CallToolRequestParams,
        _: RequestContext<RoleServer>,
    ) -> Result<CallToolResponse, ErrorData> {
        let (name, arguments) = (request.name.to_string(), request.arguments.unwrap_or_default());
        let answer = match self.1.clone().filter(|_| stored::all().iter().any(|it| it.name == name))
        {
            // The database's client blocks, which it may not do on the runtime's own thread.
            Some(store) => {
                let call = tokio::task::spawn_blocking(move || store.call(&name, arguments));
                call.await.map_err(|cause| ErrorData::internal_error(cause.to_string(), None))?
            }
            None => tools::call(&self.0, &name, arguments),
        };
        let result = match answer {
            None => {
                return Err(ErrorData::invalid_params(
                    format!("there is no tool `{}`", request.name),
                    None,
                ));
            }
            Some(Ok(text)) => CallToolResult::success(vec![ContentBlock::text(text)]),
            Some(Err(error)) => CallToolResult::error(vec![ContentBlock::text(error.to_string())]),
        };
        Ok(result.into())
    }
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    // It is kept here too, so that its connections are closed outside the runtime.
    let stored = match args.store {
        Some(place) => Some(Stored {
            tenant: Store::open(&Location::new(place))?.tenant(&args.tenant)?,
            embeddings: args.embeddings.embeddings()?,
        }),
        None => None,
    };
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    runtime.block_on(async {
        Server(registry.clone(), stored.clone())
            .serve(rmcp::transport::stdio())
            .await?
            .waiting()
            .await?;
        Ok(Exit::Fine)
    })
}
