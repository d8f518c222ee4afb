using System.Dynamic;
using System.Linq.Expressions;
using CointegrationPS.Foundation;

namespace CointegrationPS.Analysis;

/// <summary>
/// Lets a script read a <see cref="Comparison"/> by name, as if it were a property. Saving or exporting a result reads
/// every real property, and would run them all.
/// </summary>
internal sealed class OnRequest(Expression target, object result, string[] names)
    : DynamicMetaObject(target, BindingRestrictions.Empty, result)
{
    public override DynamicMetaObject BindGetMember(GetMemberBinder binder) =>
        Array.Find(names, name => name.Equals(binder.Name, StringComparison.OrdinalIgnoreCase)) is string known
            ? new(
                Expression.Invoke(Expression.Constant(Read), Expression, Expression.Constant(known)),
                BindingRestrictions.GetTypeRestriction(Expression, LimitType)
            )
            : base.BindGetMember(binder);

    private static Func<object, string, object?> Read =>
        (result, name) =>
            (result as ModelAnalysis ?? ((AnalysisResult)result).Models.ElementAtOrDefault(^1)) is ModelAnalysis model
                ? typeof(Comparison).GetProperty(name)!.GetValue(new Comparison(model, Work.OnAllCores))
                : null;
}
