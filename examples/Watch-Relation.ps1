<#
.SYNOPSIS
For cron or Task Scheduler: tests two files' relation, appends the outcome to a CSV log, and sets the exit code.

.DESCRIPTION
The exit code is 0 if the form is not rejected, 1 if it is rejected in any group, and 2 if the test could not be run.

.EXAMPLE
pwsh -File ./examples/Watch-Relation.ps1 -XPath brent.csv -YPath wti.csv -LogPath relation-log.csv
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)]
    [string] $XPath,

    [Parameter(Mandatory)]
    [string] $YPath,

    [Parameter(Mandatory)]
    [string] $LogPath,

    [string] $Model = 'Linear',

    [double] $Alpha = 0.01
)

$ErrorActionPreference = 'Stop'

# Group and column names come from the files; a leading quote stops a spreadsheet from running one as a formula.
function Protect-Cell([string] $Text) { $Text -match '^[=+\-@\t\r]' ? "'$Text" : $Text }

try {
    if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }
    [object[]] $results = Import-CointegrationData -XPath $XPath -YPath $YPath -Missing Drop |
        Test-SnuSpecification -Model $Model -Method Bootstrap -Alpha $Alpha -Seed 1

    $results | ForEach-Object {
        [pscustomobject]@{
            Checked  = [datetime]::UtcNow.ToString('s') + 'Z'
            Group    = Protect-Cell $_.Group
            Equation = Protect-Cell $_.Equation
            N        = $_.N
            PValue   = $_.PValue.ToString([cultureinfo]::InvariantCulture)
            Reject   = $_.Reject
            Seed     = $_.Seed
            Notes    = Protect-Cell "$($_.Notes)"
        }
    } | Export-Csv -LiteralPath $LogPath -Append
}
catch {
    Write-Error -ErrorRecord $_ -ErrorAction Continue
    exit 2
}

exit ($results.Reject -contains $true ? 1 : 0)
