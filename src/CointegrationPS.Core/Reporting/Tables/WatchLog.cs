using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CsvHelper;

namespace CointegrationPS.Reporting.Tables;

/// <summary>The CSV log of a scheduled watch: a row for each status and for each problem of a run.</summary>
internal static partial class WatchLog
{
    private const int LongestLine = 1 << 20;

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
    public static void Append(string path, Watch run, IEnumerable<string> remarks, Work work)
    {
        string now = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        FlatRow[] rows =
        [
            .. run.Statuses.Select((status, place) => Row(status, place == 0 ? remarks : [])),
            .. run.Problems.Select(problem => new FlatRow
            {
                { "Group", problem.Group },
                { "Status", "Error" },
                { "Notes", InGroup(problem.Group, Folder().Replace(problem.Failure.Message, "")) },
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
            using Stream log = isDevice ? OpenDevice(path) : OpenFile(AtomicFile.Target(path));
            log.Write(
                Encoding.UTF8.GetBytes(
                    isDevice ? Lines(rows, Columns, withHeader: true) : Continuation((FileStream)log, rows)
                )
            );
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CointegrationException(
                ErrorId.FileAccess,
                $"Cannot append to the log '{path}': {exception.Message}"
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
            {
                "Reject",
                status.Alarm is not null
                    || status.Outside is not null
                    || status is { LacksRelation: true, IsLearning: false }
            },
            { "Seed", status.Seed },
            { "Notes", string.Join(' ', status.Notes.Prepend(status.Summary).Concat(remarks)) },
            { "Status", status.Status },
            { "Time", status.Time },
            { "ZScore", status.ZScore },
            { "AlarmTime", status.AlarmTime },
        };

    /// <summary>Opened anew, the file behind a redirected stream would be written from its start.</summary>
    private static Stream OpenDevice(string path) =>
        path switch
        {
            "/dev/stdout" => Console.OpenStandardOutput(),
            "/dev/stderr" => Console.OpenStandardError(),
            _ => new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite),
        };

    private static FileStream OpenFile(string path)
    {
        bool isNew = !File.Exists(path);
        FileStream file = new(path, isNew ? FileMode.CreateNew : FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        if (isNew)
        {
            FileOwner.Copy(Path.GetDirectoryName(path)!, file);
        }

        return file;
    }

    /// <summary>
    /// What to write at the end of the file. A kill or a full disk may have torn its last line, which is finished
    /// first.
    /// </summary>
    private static string Continuation(FileStream file, FlatRow[] rows)
    {
        string header = ReadAt(file, 0).Split('\n')[0];
        string ownHeader = Lines([], Columns, withHeader: true);
        if (header.Length == file.Length && ownHeader.StartsWith(header, StringComparison.Ordinal))
        {
            return ownHeader[header.Length..] + Lines(rows, Columns, withHeader: false);
        }

        string[] columns = [.. header.TrimEnd().Split(',').Select(name => name.Trim('"'))];
        if (!columns.Contains("Checked") || !columns.Contains("Notes"))
        {
            throw new CointegrationException(
                ErrorId.FileExists,
                $"The file '{file.Name}' is no log of a watch: it lacks the columns Checked and Notes, "
                    + "separated by commas. It was left as it is; give another -LogPath."
            );
        }

        string torn = ReadAt(file, Math.Max(0, file.Length - LongestLine)).Split('\n')[^1];
        string ending = torn.Length == 0 ? "" : (torn.Count('"') % 2 == 1 ? "\"" : "") + Environment.NewLine;
        return ending + Lines(rows, columns, withHeader: false);
    }

    private static string ReadAt(FileStream file, long position)
    {
        byte[] bytes = new byte[Math.Min(LongestLine, file.Length - position)];
        file.Position = position;
        file.ReadExactly(bytes);
        return Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF');
    }

    /// <summary>A row is one line, so that a torn one can be told.</summary>
    private static string Lines(FlatRow[] rows, string[] columns, bool withHeader)
    {
        using StringWriter text = new();
        using CsvWriter csv = CsvWriter.Create(
            text,
            new() { NewLine = Environment.NewLine, Quoting = CsvQuoting.Always }
        );
        IEnumerable<string[]> lines = rows.Select(row =>
            Array.ConvertAll(columns, name =>
                Printable(Convert.ToString(row[name], CultureInfo.InvariantCulture) ?? "")
            )
        );
        foreach (string[] line in withHeader ? lines.Prepend(columns) : lines)
        {
            csv.WriteRecord(line);
        }

        csv.Flush();
        return text.ToString();
    }

    /// <summary>
    /// That of a full path in quotes. A log is passed around, and need not show where a user keeps files.
    /// </summary>
    [GeneratedRegex(@"(?<=')(/|[A-Za-z]:\\|\\\\)([^']*[/\\])?(?=[^'/\\]+')")]
    private static partial Regex Folder();
}
