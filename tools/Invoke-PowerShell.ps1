<#
.SYNOPSIS
Runs a new PowerShell with the given arguments, and passes on its exit code.
#>
[string] $program, [string[]] $options = & (Join-Path $PSScriptRoot 'Get-PowerShellCommand.ps1')
& $program @options @args
exit $LASTEXITCODE
