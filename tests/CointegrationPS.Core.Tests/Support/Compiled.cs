using System.Reflection;
using System.Reflection.Emit;

namespace CointegrationPS.Tests.Support;

/// <summary>Reads compiled methods, for the tests of rules that the compiler cannot check.</summary>
internal static class Compiled
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields()
        .Select(entry => (OpCode)entry.GetValue(null))
        .ToDictionary(code => code.Value);

    public static IEnumerable<MethodBase> Methods(params IEnumerable<Type> types) =>
        types.SelectMany(type => type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)));

    public static IEnumerable<Type> TypesUsedBy(Type type)
    {
        static IEnumerable<Type> Parts(Type whole) =>
            whole.HasElementType
                ? Parts(whole.GetElementType())
                : whole.GenericTypeArguments.SelectMany(Parts).Append(whole);
        var inCode = Methods(type).SelectMany(Uses).Select(member => member as Type ?? member.DeclaringType);
        var inSignatures = Methods(type)
            .SelectMany(method => method.GetParameters())
            .Select(parameter => parameter.ParameterType);
        return inCode
            .Concat(inSignatures)
            .Concat(type.GetFields(Declared).Select(entry => entry.FieldType))
            .Concat(type.GetInterfaces())
            .SelectMany(Parts);
    }

    /// <summary>The methods, fields and types that a method's instructions name.</summary>
    public static IEnumerable<MemberInfo> Uses(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var ownArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        var at = 0;
        while (at < code.Length)
        {
            var operation = Codes[code[at] == 0xFE ? (short)(0xFE00 | code[at + 1]) : code[at]];
            at += operation.Size;
            if (operation.OperandType is OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType)
            {
                yield return method.Module.ResolveMember(
                    BitConverter.ToInt32(code, at),
                    method.DeclaringType.GetGenericArguments(),
                    ownArguments
                );
            }

            at += operation.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }
}
