using System.Management.Automation;
using CointegrationPS.Foundation;

namespace CointegrationPS.Binding;

/// <summary>The one place where a failure becomes an error record. The record's id is the failure's.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord From(CointegrationException failure, string? group = null, string? advice = null) =>
        new(
            new CointegrationException(
                failure.Id,
                $"{(group is null ? "" : $"{Printable(group)}: ")}{failure.Message} {advice}".TrimEnd()
            ),
            failure.Id.ToString(),
            CategoryOf(failure.Id),
            group
        );

    /// <summary>Another command's error counts as a lack of data.</summary>
    public static CointegrationException FailureOf(ErrorRecord error) =>
        error.Exception as CointegrationException ?? new(ErrorId.NoData, error.ToString());

    private static ErrorCategory CategoryOf(ErrorId id) =>
        id switch
        {
            ErrorId.InvalidArgument
            or ErrorId.ConflictingParameters
            or ErrorId.InvalidBandwidth
            or ErrorId.InvalidBlockSize
            or ErrorId.InvalidLag
            or ErrorId.UnsupportedInput => ErrorCategory.InvalidArgument,
            ErrorId.InvalidFormula => ErrorCategory.ParserError,
            ErrorId.ColumnNotFound or ErrorId.GroupNotFound or ErrorId.FileNotFound => ErrorCategory.ObjectNotFound,
            ErrorId.FileExists => ErrorCategory.ResourceExists,
            ErrorId.FileAccess => ErrorCategory.OpenError,
            ErrorId.LimitExceeded => ErrorCategory.LimitsExceeded,
            ErrorId.ExactFit
            or ErrorId.SingularFit
            or ErrorId.NotConverged
            or ErrorId.UndefinedStatistic
            or ErrorId.InvalidScriptResult => ErrorCategory.InvalidResult,
            _ => ErrorCategory.InvalidData,
        };
}
