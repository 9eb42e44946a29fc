// For `valiconf scan`.
import { options, schema } from "./load-config";

export default { schema, ...options };
