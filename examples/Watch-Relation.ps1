<#
.SYNOPSIS
For cron or Task Scheduler: watches two files' relation, appends its status to a CSV log, and sets the exit code.

.DESCRIPTION
Parameters: -XPath, -YPath and -LogPath, and optionally -Model (Linear), -Alpha (0.01), -Horizon (250 new points) and
-StatePath (a file beside the log). The first run calibrates on all but the latest points, and watches those at once.

The exit code is 0 if the relation is stable. It is 1 for an alarm in any group, and also if the history shows no
relation. It is 2 if the watch could not be kept: a wrong argument, a bad file, a frozen feed or an expired monitor.
Delete the state file to calibrate anew.

.EXAMPLE
pwsh -File ./examples/Watch-Relation.ps1 -XPath brent.csv -YPath wti.csv -LogPath relation-log.csv
#>

# The script has no param block, because PowerShell exits with 1 when it cannot bind one, and 1 means an alarm.
$ErrorActionPreference = 'Stop'

# Group and column names come from the files; a leading quote stops a spreadsheet from running one as a formula.
function Protect-Cell([string] $Text) { $Text -match '^[=+\-@\t\r]' ? "'$Text" : $Text }

function Test-Broken([psobject] $Status) { $Status.Status -eq 'Alarm' -or -not $Status.HistoryShowsRelation }

function Update-Watch {
    [CmdletBinding()]
    param(
        [string] $XPath = $(throw 'Give -XPath.'),
        [string] $YPath = $(throw 'Give -YPath.'),
        [string] $LogPath = $(throw 'Give -LogPath.'),
        [string] $Model = 'Linear',
        [double] $Alpha = 0.01,
        [int] $Horizon = 250,
        [string] $StatePath
    )

    if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }
    [object[]] $points = Import-CointegrationData -XPath $XPath -YPath $YPath -Missing Drop
    if (-not $StatePath) {
        # Several watches may share a log, and each needs a state of its own.
        [string] $watched = "$(Convert-Path -LiteralPath $XPath, $YPath) $Model $Alpha"
        [string] $key = [Convert]::ToHexStringLower([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($watched)))
        $StatePath = [IO.Path]::ChangeExtension($LogPath, "$($key.Substring(0, 8)).json")
    }

    if (-not (Test-Path -LiteralPath $StatePath)) {
        [object[]] $groups = $points | Group-Object Group
        [int] $latest = [Math]::Min($Horizon, ($groups | Measure-Object Count -Minimum).Minimum / 2)
        $null = $groups | ForEach-Object { $_.Group | Select-Object -SkipLast $latest } |
            New-RelationMonitor -Path $StatePath -Model $Model -Alpha $Alpha -Horizon ($latest + $Horizon) -Seed 1 -WarningAction Ignore
    }

    [object[]] $results = $points | Update-RelationMonitor -Path $StatePath
    $results | ForEach-Object {
        [pscustomobject]@{
            Checked  = [datetime]::UtcNow.ToString('s') + 'Z'
            Group    = Protect-Cell $_.Group
            Equation = Protect-Cell $_.Equation
            N        = $_.N
            PValue   = $_.RelationPValue.ToString([cultureinfo]::InvariantCulture)
            Reject   = Test-Broken $_
            Seed     = $_.Seed
            Notes    = Protect-Cell "$_ $($_.Notes)".Trim()
        }
    } | Export-Csv -LiteralPath $LogPath -Append

    # A frozen feed may raise an alarm, but one that says nothing about the relation.
    if ($results.Where({ -not $_.Frozen -and (Test-Broken $_) })) { return 1 }
    $results.Frozen -contains $true -or $results.Status -contains 'Expired' ? 2 : 0
}

try {
    exit (Update-Watch @args)
}
catch {
    Write-Error -ErrorRecord $_ -ErrorAction Continue
    exit 2
}
