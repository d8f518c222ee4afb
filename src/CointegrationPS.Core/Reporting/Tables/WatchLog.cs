using System.Globalization;
using System.Text;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CsvHelper;

namespace CointegrationPS.Reporting.Tables;

/// <summary>The CSV log of a scheduled watch: a row for each status and for each problem of a run.</summary>
internal static class WatchLog
{
    /// <summary>The first eight are those of the logs that the example script of version 1.1.0 began.</summary>
    private static readonly string[] Columns =
    [
        "Checked",
        "Group",
        "Equation",
        "N",
        "PValue",
        "Reject",
        "Seed",
        "Notes",
        "Status",
        "Time",
        "ZScore",
        "AlarmTime",
        "ExitCode",
    ];

    /// <summary>A log that exists keeps its columns, and is never rewritten.</summary>
    public static void Append(string path, WatchRun run, Work work)
    {
        string now = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        FlatRow[] rows =
        [
            .. run.Statuses.Select(status => Row(status, run.Remarks)),
            .. run.Problems.Select(problem => new FlatRow
            {
                { "Status", "Error" },
                { "Notes", InGroup(problem.Group, problem.Failure.Message) },
            }),
        ];
        foreach (FlatRow row in rows)
        {
            row.Add("Checked", now);
            row.Add("ExitCode", run.ExitCode);
        }

        // A device such as /dev/null has no place for a lock, and nothing to read.
        bool isDevice = FileName.IsUnixDevice(path);
        using IDisposable? exclusive = isDevice ? null : FileLock.Acquire(path, work);
        try
        {
            using FileStream file = isDevice
                ? new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite)
                : new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read);
            file.Write(Encoding.UTF8.GetBytes(TextFor(file, rows)));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CointegrationException(
                ErrorId.FileAccess,
                $"Cannot append to the log '{path}': {FileFailure.OfWriting(exception, path)}"
            );
        }
    }

    private static FlatRow Row(MonitorResult status, IEnumerable<string> remarks) =>
        new()
        {
            { "Group", status.Group },
            { "Equation", status.Equation },
            { "N", status.N },
            { "PValue", status.RelationPValue },
            { "Reject", status.IsBroken },
            { "Seed", status.Seed },
            { "Notes", string.Join(' ', status.Notes.Prepend(status.Summary).Concat(remarks)) },
            { "Status", status.Status },
            { "Time", status.Time },
            { "ZScore", status.ZScore },
            { "AlarmTime", status.AlarmTime },
        };

    /// <summary>It leaves the file at its end.</summary>
    private static string TextFor(FileStream file, FlatRow[] rows)
    {
        bool isNew = !file.CanRead || file.Length == 0;
        string[] columns = isNew ? Columns : HeaderOf(file);
        using StringWriter text = new();
        if (!isNew)
        {
            // A run that was killed may have left half a line.
            file.Seek(-1, SeekOrigin.End);
            text.Write(file.ReadByte() == '\n' ? "" : Environment.NewLine);
        }

        using CsvWriter csv = CsvWriter.Create(
            text,
            new() { NewLine = Environment.NewLine, Quoting = CsvQuoting.Always }
        );
        IEnumerable<string[]> lines = rows.Select(row =>
            Array.ConvertAll(columns, name => Convert.ToString(row[name], CultureInfo.InvariantCulture) ?? "")
        );
        foreach (string[] line in isNew ? lines.Prepend(columns) : lines)
        {
            csv.WriteRecord(line);
        }

        csv.Flush();
        return text.ToString();
    }

    private static string[] HeaderOf(FileStream file)
    {
        using StreamReader reader = new(file, Encoding.UTF8, detectEncodingFromByteOrderMarks: false, leaveOpen: true);
        string[] header = [.. (reader.ReadLine() ?? "").Split(',').Select(name => name.Trim('"'))];
        return header.Contains("Checked") && header.Contains("Notes")
            ? header
            : throw new CointegrationException(
                ErrorId.FileExists,
                $"The file '{file.Name}' is no log of a watch: it lacks the columns Checked and Notes, "
                    + "separated by commas. It was left as it is; give another -LogPath."
            );
    }
}
