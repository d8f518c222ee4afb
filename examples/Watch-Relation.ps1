<#
.SYNOPSIS
For cron or Task Scheduler: watches two files' relation, appends its status to a CSV log, and sets the exit code.

.DESCRIPTION
Parameters: -XPath, -YPath and -LogPath. Optionally -XColumn, -YColumn, -LogX and -LogY as for Import-CointegrationData,
-Model (Linear), -Alpha (0.01), -Horizon (250 new points), -StaleAfter (days, or a time span such as 2.12:00) and
-StatePath (a file beside the log, named after the files and the model). The first run calibrates on all but the latest
points, and watches those at once. Corrected values in the files replace those that were seen before.

The exit code is 0 if the relation is stable. It is 1 for an alarm in any group, whatever else went wrong, and also if the
history shows no relation. It is 2 if the watch could not be kept: a wrong argument, a bad file, a group that is new or
has vanished, a frozen or stale feed, or an expired monitor. Delete the state file to calibrate anew.

.EXAMPLE
pwsh -File ./examples/Watch-Relation.ps1 -XPath brent.csv -YPath wti.csv -LogPath relation-log.csv -StaleAfter 7
#>

# The script has no param block, because PowerShell exits with 1 when it cannot bind one, and 1 means an alarm.
$ErrorActionPreference = 'Stop'

# Group and column names come from the files; a leading quote stops a spreadsheet from running one as a formula.
function Protect-Cell([string] $Text) { $Text -match '^[=+\-@\t\r]' ? "'$Text" : $Text }

function Test-Broken([psobject] $Status) { $null -ne $Status -and ($Status.Status -eq 'Alarm' -or -not $Status.HistoryShowsRelation) }

function New-LogRow([string] $Group, [psobject] $Status, [string] $Notes) {
    [pscustomobject]@{
        Checked  = [datetime]::UtcNow.ToString('s') + 'Z'
        Group    = Protect-Cell $Group
        Equation = Protect-Cell $Status.Equation
        N        = $Status.N
        PValue   = $Status ? $Status.RelationPValue.ToString([cultureinfo]::InvariantCulture) : ''
        Reject   = $Status ? (Test-Broken $Status) : ''
        Seed     = $Status.Seed
        Notes    = Protect-Cell $Notes.Trim()
    }
}

function Get-StateName([string] $LogPath, [string] $Watched) {
    [string] $key = [Convert]::ToHexStringLower([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($Watched)))
    [IO.Path]::ChangeExtension($LogPath, "$($key.Substring(0, 8)).json")
}

# Watches that share a log may differ only in the folder of their data, and a folder may be renamed. So a text file beside
# each state names its data, and a watch takes the state that names its own, or else one whose data have gone.
function Find-State([string] $LogPath, [string[]] $DataPaths, [string] $Settings) {
    [string] $folder = Split-Path $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($LogPath)
    [string[]] $data = $DataPaths.ForEach({ [IO.Path]::GetRelativePath($folder, $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($_)) })
    [string] $watched = "$(Split-Path $data -Leaf) $Settings"
    [string] $orphan = ''
    for ([int] $number = 1; ; $number++) {
        [string] $state = Get-StateName $LogPath "$watched $number"
        if (-not (Test-Path -LiteralPath "$state.txt")) { break }
        [string[]] $named = Get-Content -LiteralPath "$state.txt"
        if ("$named" -ceq "$data") { return $state }
        if (-not $orphan -and -not $named.Where({ Test-Path -LiteralPath ([IO.Path]::Combine($folder, $_)) })) { $orphan = $state }
    }

    if ($orphan) { $state = $orphan }
    if ($DataPaths.Where({ Test-Path -LiteralPath $_ })) { Set-Content -LiteralPath "$state.txt" $data }
    $state
}

function New-Watch([object[]] $Points, [string] $StatePath, [int] $Horizon, [hashtable] $Settings) {
    [object[]] $groups = $Points | Group-Object Group
    [int] $latest = [Math]::Min($Horizon, ($groups | Measure-Object Count -Minimum).Minimum / 2)
    $null = $groups | ForEach-Object { $_.Group | Select-Object -SkipLast $latest } |
        New-RelationMonitor -Path $StatePath @Settings -Horizon ($latest + $Horizon) -Seed 1 -WarningAction Ignore
}

function Update-Watch {
    [CmdletBinding()]
    param(
        [string] $XPath = $(throw 'Give -XPath.'),
        [string] $YPath = $(throw 'Give -YPath.'),
        [string] $LogPath = $(throw 'Give -LogPath.'),
        [string] $Model = 'Linear',
        [double] $Alpha = 0.01,
        [int] $Horizon = 250,
        [string] $StatePath,
        [string] $XColumn,
        [string] $YColumn,
        [switch] $LogX,
        [switch] $LogY,
        [string] $StaleAfter
    )

    [string] $inClone = Join-Path $PSScriptRoot '../module/CointegrationPS.psd1'
    if (-not (Get-Module CointegrationPS)) { Import-Module ((Test-Path -LiteralPath $inClone) ? $inClone : 'CointegrationPS') }
    [hashtable] $reading = @{ XPath = $XPath; YPath = $YPath; LogX = $LogX; LogY = $LogY; Missing = 'Drop' }
    if ($XColumn) { $reading.XColumn = $XColumn }
    if ($YColumn) { $reading.YColumn = $YColumn }
    [hashtable] $staleness = $StaleAfter ? @{ StaleAfter = [timespan] $StaleAfter } : @{}
    if (-not $StatePath) {
        $StatePath = Find-State $LogPath ($XPath, $YPath) "$Model $Alpha $XColumn $YColumn $LogX $LogY"

        # Version 1.0.0 named the state after the files' full paths.
        [string] $older = Get-StateName $LogPath "$(Convert-Path -LiteralPath $XPath, $YPath -ErrorAction Ignore) $Model $Alpha"
        if (-not ($XColumn -or $YColumn -or $LogX -or $LogY) -and (Test-Path -LiteralPath $older)) {
            if (Test-Path -LiteralPath $StatePath) { $StatePath = $older } else { Move-Item -LiteralPath $older $StatePath }
        }
    }

    [Collections.ArrayList] $faults = @()
    [object[]] $points = @()
    [object[]] $updated = @()
    [string] $remark = ''
    try {
        $points = @(Import-CointegrationData @reading -ErrorAction SilentlyContinue -ErrorVariable +faults)
        if (-not (Test-Path -LiteralPath $StatePath)) {
            New-Watch $points $StatePath $Horizon @{ Model = $Model; Alpha = $Alpha }
            $remark = "Calibrated in this run, into $(Split-Path $StatePath -Leaf)."
        }

        $updated = @($points | Update-RelationMonitor $StatePath -AcceptRevisions @staleness -ErrorAction SilentlyContinue -ErrorVariable +faults)
    }
    catch { $null = $faults.Add($_) }

    # A series that could not be updated may still be in alarm.
    [object[]] $held = (Test-Path -LiteralPath $StatePath) ? @(Update-RelationMonitor $StatePath -WarningAction Ignore) : @()
    [object[]] $statuses = @($updated) + @($held | Where-Object { $_.Group -notin @($updated | ForEach-Object Group) })
    [Collections.Generic.HashSet[string]] $delivered = [Collections.Generic.HashSet[string]]::new([string[]] @($points.Group), [StringComparer]::OrdinalIgnoreCase)
    [string[]] $problems = @(
        $faults | ForEach-Object { $_.Exception.Message ?? $_.Message } | Select-Object -Unique
        $statuses | Where-Object { $points -and $_.Group -and -not $delivered.Contains($_.Group) } | ForEach-Object { "$($_.Group): The files no longer have this series." }
    )

    $problems | ForEach-Object { Write-Error $_ -ErrorAction Continue }
    [object[]] $rows = @($statuses | ForEach-Object { New-LogRow $_.Group $_ "$_ $($_.Notes) $remark" }) + @($problems | ForEach-Object { New-LogRow '' $null $_ })
    try { $rows | Export-Csv -LiteralPath $LogPath -Append }
    catch {
        Write-Error -ErrorRecord $_ -ErrorAction Continue
        $problems += "$_"
    }

    # A frozen feed may raise an alarm, but one that says nothing about the relation.
    if ($statuses.Where({ -not $_.Frozen -and (Test-Broken $_) })) { return 1 }
    $problems -or $statuses.Where({ $_.Frozen -or $_.Stale -or $_.Status -eq 'Expired' }) ? 2 : 0
}

try {
    # A switch given with a value, as splatting gives it, arrives as two arguments that PowerShell does not join again.
    [hashtable] $switches = @{}
    [object[]] $others = @(for ([int] $index = 0; $index -lt $args.Count; $index++) {
            if ($args[$index] -match '^-(LogX|LogY):$') { $switches[$Matches[1]] = [bool] $args[++$index] } else { , $args[$index] }
        })
    exit (Update-Watch @others @switches)
}
catch {
    Write-Error -ErrorRecord $_ -ErrorAction Continue
    exit 2
}
