<#
.SYNOPSIS
Lists what users' scripts can rely on, a line each: parameters with their defaults, public types, properties, enum values and error ids.

.EXAMPLE
./tools/Get-PublicSurface.ps1 | Set-Content ./tests/Cmdlets/public-surface.txt
#>
$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

function Format-Type([type] $Type) { "$Type" -replace 'System\.(\w+\.)*|`\d' }

[Reflection.Assembly] $core = [CointegrationPS.Data.Result].Assembly
[string[]] $lines = & {
    foreach ($command in Get-Command -Module CointegrationPS) {
        [object] $defaults = [Activator]::CreateInstance($command.ImplementingType)
        foreach ($parameter in $command.ParameterSets.Parameters.Where({ $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters })) {
            "$command -$($parameter.Name) [$(Format-Type $parameter.ParameterType)]" +
            ($parameter.IsMandatory ? ' mandatory' : '') + ($parameter.Position -ge 0 ? " position $($parameter.Position)" : '') +
            ($parameter.ValueFromPipeline ? ' piped' : '') + ($parameter.ValueFromPipelineByPropertyName ? ' piped by name' : '') +
            ($parameter.Aliases ? " alias $($parameter.Aliases)" : '') + (" = $($defaults.($parameter.Name))" -replace '^ = (False)?$')
        }
    }

    foreach ($type in $core.GetExportedTypes().Where({ $_.Name -ne 'ResultText' })) {
        "$type : $(Format-Type $type.BaseType)"
        $type.IsEnum ? [enum]::GetValues($type).ForEach({ "$type.$_ = $([int] $_)" }) :
        $type.GetProperties('Public, Instance, DeclaredOnly').ForEach({ "$type.$($_.Name) [$(Format-Type $_.PropertyType)]" })
    }

    [enum]::GetNames($core.GetType('CointegrationPS.Foundation.ErrorId')).ForEach({ "Error id $_" })
}
[Collections.Generic.SortedSet[string]]::new($lines, [StringComparer]::Ordinal)
