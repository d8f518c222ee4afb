namespace CointegrationPS.Reporting.Papers;

/// <summary>A table for a paper as a floating LaTeX table, to be input into a document that loads booktabs.</summary>
internal static class LatexTable
{
    public static string Write(PaperTable[] tables) =>
        "% Needs \\usepackage{booktabs}. Names outside the Latin alphabet need XeLaTeX or LuaLaTeX.\n"
        + string.Join('\n', tables.Select(Write));

    private static string Write(PaperTable table)
    {
        static string Line(PaperTable.Row row)
        {
            IEnumerable<string> cells = row.Cells.Select(cell => row.IsNumeric ? Number(cell) : Escape(cell));
            return $@"    {string.Join(" & ", cells.Prepend(Escape(row.Name)))} \\";
        }

        string rows = string.Join(
            "\n    \\midrule\n",
            table.Parts.Select(part => string.Join('\n', part.Select(Line)))
        );
        return $$"""
            \begin{table}[htbp]
              \centering
              \caption{{{Escape(table.Title)}}}
              \smallskip
              \{{(table.ColumnCount > 2 ? "footnotesize" : "small")}}
              \setlength{\tabcolsep}{4pt}
              \begin{tabular}{l{{new string('c', table.ColumnCount)}}}
                \toprule
            {{rows}}
                \bottomrule
              \end{tabular}
              \par\smallskip
              \parbox{0.9\linewidth}{\footnotesize {{Escape(table.Note)}}}
            \end{table}

            """.ReplaceLineEndings("\n");
    }

    private static string Number(string cell) => Escape(cell).Replace("-{}", "$-$");

    /// <summary>
    /// Braces keep a bracket or a star from being read as an option of the line's end before it, and a hyphen from
    /// joining the next in a dash.
    /// </summary>
    private static string Escape(string text) =>
        string.Concat(
            Printable(text)
                .Select(letter =>
                    letter switch
                    {
                        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",
                        '[' or ']' or '*' => $"{{{letter}}}",
                        '-' or '`' or '\'' => $"{letter}{{}}",
                        '\\' => @"\textbackslash{}",
                        '~' => @"\textasciitilde{}",
                        '^' => @"\textasciicircum{}",
                        '<' => @"\textless{}",
                        '>' => @"\textgreater{}",
                        '|' => @"\textbar{}",
                        '†' => @"\textsuperscript{\dag}",
                        '‡' => @"\textsuperscript{\ddag}",
                        _ => $"{letter}",
                    }
                )
        );
}
