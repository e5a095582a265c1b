// Prints the rows of the query that it is given, as JSON.
import { DuckDBConnection } from "@duckdb/node-api";

const connection = await DuckDBConnection.create();
console.log(JSON.stringify((await connection.runAndReadAll(process.argv[2])).getRowObjectsJson()));
