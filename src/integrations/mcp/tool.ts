import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { ClarityGateError } from '../../document/errors.js';
import type { Project } from '../../workspace/project.js';

interface Tool<Input extends z.ZodRawShape, Output extends z.ZodRawShape> {
  name: string;
  description: string;
  input: Input;
  output: Output;
  writes?: true;
  run(input: z.infer<z.ZodObject<Input>>, project: Project): Promise<z.infer<z.ZodObject<Output>>>;
}

export type AddTool = (server: McpServer, open: () => Promise<Project>) => void;

export function defineTool<Input extends z.ZodRawShape, Output extends z.ZodRawShape>(
  tool: Tool<Input, Output>,
): AddTool {
  const { name, description, writes = false } = tool;
  // Strict, so that an argument such as a sign-off is refused, and not passed over as if it had worked.
  const inputSchema: z.ZodType = z.strictObject(tool.input);
  const outputSchema: z.ZodType = z.object(tool.output);
  const annotations = { readOnlyHint: !writes, destructiveHint: false, idempotentHint: true, openWorldHint: false };
  return (server, open) => {
    server.registerTool(
      name,
      { description, inputSchema, outputSchema, annotations },
      async (input): Promise<CallToolResult> => {
        try {
          const result = await tool.run(input as z.infer<z.ZodObject<Input>>, await open());
          return { structuredContent: result, content: [{ type: 'text', text: JSON.stringify(result) }] };
        } catch (error) {
          const text =
            error instanceof ClarityGateError
              ? error.describe()
              : `Internal error: ${String(error)}. Please report it.`;
          return { isError: true, content: [{ type: 'text', text }] };
        }
      },
    );
  };
}
